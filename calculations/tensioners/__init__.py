"""Rubber-spring tensioners for chains and belts, and the same elements as plain springs."""
