"""The `drivewright` command."""

import os
import sys
from importlib import import_module

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "configurator.settings")
    try:
        import_module(os.environ["DJANGO_SETTINGS_MODULE"])
    except (ImproperlyConfigured, PermissionError) as error:
        # Left to Django, this would be a traceback, or the puzzling "Unknown command".
        sys.exit(f"Drivewright cannot start. {error}")
    execute_from_command_line(sys.argv)
