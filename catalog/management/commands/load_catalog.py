from typing import Any

from django.core.management.base import BaseCommand

from catalog.loading import load_catalog


class Command(BaseCommand):
    help = "Load the bundled catalogue. Rows that staff changed, added or deleted are left as they are."

    def handle(self, *args: Any, **options: Any) -> None:
        loaded = load_catalog()
        if options["verbosity"]:
            self.stdout.write(
                f"Catalogue rows: {loaded.added} added, {loaded.corrected} corrected, {loaded.withdrawn} withdrawn, "
                f"{loaded.left_to_staff} left as staff have them."
            )
