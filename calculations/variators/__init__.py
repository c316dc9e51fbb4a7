"""ES-RV belt variators: two pulleys with moving flanges, and the wide belt between them."""
