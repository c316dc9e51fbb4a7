"""Staff tools for the catalogue's figures: the list of gaps, and tables out to a workbook and back."""
