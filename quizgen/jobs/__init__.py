"""Whole jobs, from the files of the user to the files of the result."""
