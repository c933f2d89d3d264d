"""The formula language of templates: parsed into a tree, evaluated with dimensions, typeset."""
