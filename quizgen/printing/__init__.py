"""Papers, keys, feedback and reports, as PDF and HTML."""
