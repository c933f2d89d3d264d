"""Personal exams, worked solutions, grading and drills for Strength of Materials."""

__version__ = "1.0.0"
