"""The tutor: a method's steps as questions, marked one at a time."""
