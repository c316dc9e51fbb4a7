"""The sales staff's pages and REST routes. The rules are in `configurator.quotes`."""
