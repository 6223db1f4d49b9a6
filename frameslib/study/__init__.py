"""For the student and the lecturer: exercises, a check on one's own working, and problem sheets."""
