"""The sales staff's pages for quotes."""
