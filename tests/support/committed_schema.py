"""The committed OpenAPI schema. `make schema` runs this module."""

import json
import os
import sys
from pathlib import Path

import django

from tests.support.schema_changes import breaking_changes

COMMITTED = Path(__file__).parents[2] / "docs" / "openapi.json"


def rewrite(path, generated):
    """Exits, leaving the file alone, where the change would break a client."""
    if path.exists() and (found := breaking_changes(json.loads(path.read_bytes()), json.loads(generated))):
        sys.exit("\n".join([f"{path.name} is unchanged, since this would break its clients:", *found]))
    path.write_bytes(generated)


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from configurator.api.schema import schema_json

    rewrite(COMMITTED, schema_json())
