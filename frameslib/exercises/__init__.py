"""The book's exercises, one module for each chapter. docs/developing.md says how to write one."""
