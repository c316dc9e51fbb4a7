"""Where things are, and whether this is a trial or the real thing."""

import gc
from pathlib import Path

import environ

# At the default of 700, collecting garbage takes a quarter of a start and interrupts every request.
gc.set_threshold(20_000)

env = environ.Env()

PACKAGE_DIR = Path(__file__).resolve().parent.parent
# A wheel carries templates and static files inside the package; a checkout has them beside it.
IN_CHECKOUT = not (PACKAGE_DIR / "templates").is_dir()
ASSETS_DIR = PACKAGE_DIR.parent if IN_CHECKOUT else PACKAGE_DIR
DATA_DIR = Path(env.str("DRIVEWRIGHT_DATA_DIR", default="data")).resolve()

PRODUCTION = env.bool("DRIVEWRIGHT_PRODUCTION", default=False)
