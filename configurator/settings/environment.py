"""Where things are, and whether this is a trial or the real thing."""

from pathlib import Path

import environ

env = environ.Env()

PACKAGE_DIR = Path(__file__).resolve().parent.parent
# A wheel carries templates and static files inside the package; a checkout has them beside it.
ASSETS_DIR = PACKAGE_DIR if (PACKAGE_DIR / "templates").is_dir() else PACKAGE_DIR.parent
DATA_DIR = Path(env.str("DRIVEWRIGHT_DATA_DIR", default="data")).resolve()

PRODUCTION = env.bool("DRIVEWRIGHT_PRODUCTION", default=False)
