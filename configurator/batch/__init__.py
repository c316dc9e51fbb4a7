"""A whole sheet of duties or codes, selected and priced at once."""
