"""The Django project, and everything that people and their programs touch."""
