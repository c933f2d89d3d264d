"""Tables as people save them, read into rows of text; and CSV that a spreadsheet opens safely."""
