"""The whole drive from motor to load, put together from the other selectors."""
