"""Drawings of the solver's own objects, as scenes of paths and labels for paper or a screen."""
