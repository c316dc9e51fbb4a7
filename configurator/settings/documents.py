"""PDFs."""

import os

from configurator.settings.environment import DATA_DIR, env

# Fonts for scripts that the bundled ones lack. Folders are separated as in PATH.
FONT_DIRS = [str(DATA_DIR / "fonts"), *filter(None, env.str("DRIVEWRIGHT_FONT_DIRS", default="").split(os.pathsep))]
