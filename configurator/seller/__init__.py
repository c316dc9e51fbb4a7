"""The distributor's own details and terms."""
