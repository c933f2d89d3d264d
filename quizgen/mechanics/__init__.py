"""Sections, bars, beams and stress states: pure functions and frozen data, all in SI."""
