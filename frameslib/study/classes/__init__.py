"""A whole class: its list, its sheets and key, its marks, and a question bank for Moodle."""
