"""Outgoing mail, kept in the database until it has left."""
