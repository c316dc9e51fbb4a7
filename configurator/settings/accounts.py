"""Users and signing in."""

AUTH_USER_MODEL = "accounts.User"
LOGIN_URL = "login"
