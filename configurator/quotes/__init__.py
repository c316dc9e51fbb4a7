"""Quotes: their records, their life, and the customer's pages and REST routes."""
