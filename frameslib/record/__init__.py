"""The printed record under data/: reading its entries, and checking each against the library."""
