"""One file for each method of analysis, and the kinematics and statics that the classical ones share."""
