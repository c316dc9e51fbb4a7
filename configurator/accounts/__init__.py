"""Users, their roles and companies, signing in, and API tokens."""
