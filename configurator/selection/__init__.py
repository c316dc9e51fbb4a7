"""The selectors' pages and REST routes, built from their declared inputs."""
