#!/usr/bin/env python
"""Run a management command from a checkout."""

from configurator.cli import main

if __name__ == "__main__":
    main()
