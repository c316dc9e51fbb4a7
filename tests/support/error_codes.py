"""The stable error codes that docs/api.md lists."""

import re

from tests.support.processes import ROOT


def documented_codes():
    section = (ROOT / "docs" / "api.md").read_text().partition("\n## Errors\n")[2].partition("\n## ")[0]
    first_cells = re.findall(r"^\| (`[^|]+)\|", section, re.MULTILINE)
    return set(re.findall(r"`([a-z_]+)`", " ".join(first_cells)))
