"""The book outside its repository: a copy to work in, and notes to read or print."""
