"""From an uploaded sheet to a price list."""
