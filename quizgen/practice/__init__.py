"""Drills in the browser and in the terminal, marked like an exam."""
