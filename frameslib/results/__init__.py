"""What a method returns: a Solution and its Working. Plain data and text, with no drawing."""
