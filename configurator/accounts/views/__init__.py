"""The pages for signing in, for one's own account, and for staff to manage users and companies."""
