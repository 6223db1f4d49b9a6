"""What a reader holds: frames, solutions and the like, which can plot, save and show themselves."""
