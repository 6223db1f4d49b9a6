"""The mechanics of each method, with no words and no pictures. Each takes a Problem and gives a frozen Result."""
