from typing import Any

from django.core.management.base import BaseCommand

from catalog.prices.demo import load_demo_prices


class Command(BaseCommand):
    help = "Load the made-up demo prices, unless there is a price list already."

    def handle(self, *args: Any, **options: Any) -> None:
        loaded = load_demo_prices()
        if options["verbosity"]:
            nothing = "Nothing loaded: there is a price list already, or no catalogue yet."
            self.stdout.write(f"Loaded {loaded.price_count} demo prices." if loaded else nothing)
