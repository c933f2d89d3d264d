"""Dimensions, units, and numbers as each language prints and types them."""
