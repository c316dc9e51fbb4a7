"""Plane geometry of belts and chains. Points and directions are complex numbers, lengths are in mm."""
