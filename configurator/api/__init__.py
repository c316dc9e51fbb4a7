"""What every REST route shares: the index, the error shape, JSON in and out, paging and the schema."""
