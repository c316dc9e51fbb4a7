"""Varmec coaxial gear units: RCV with a motor flange, CV with an input shaft."""
