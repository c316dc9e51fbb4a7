"""A copy of the whole database that either SQLite or PostgreSQL, and any later release, can take back.

The file is gzipped JSON, one value a line: a heading that lists the migrations applied, then for each table an object
that names its fields followed by an array for each row, and last an object that counts the rows.
"""
