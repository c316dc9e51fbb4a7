"""What happens before the first request. Every step can be repeated, and loses nothing."""

from django.core.management import call_command


def prepare_database() -> None:
    call_command("migrate", interactive=False, verbosity=0)
