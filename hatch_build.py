"""Puts compiled translations into the wheel."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileTranslations(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        package = Path(self.root, "configurator")
        # By path, since the package's own dependencies are not installed while it is built.
        runpy.run_path(str(package / "operations" / "translations.py"))["compile_translations"](package / "locale")
