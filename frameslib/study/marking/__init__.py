"""Marking a reader's own working: what is right, what is wrong, and why."""
