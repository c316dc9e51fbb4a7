"""Versioned price lists."""
