"""What is sold: the catalogue tables, their bundled data and the price lists."""
