"""The catalogue's pages, search and REST routes."""
