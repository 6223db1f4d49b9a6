"""What a frame and its loads are, and the checks on them."""
