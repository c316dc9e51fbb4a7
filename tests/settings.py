"""The product's settings, in a scratch folder and without the slow parts."""

import atexit
import os
import shutil
import tempfile

_scratch = tempfile.mkdtemp(prefix="drivewright-test-")
atexit.register(shutil.rmtree, _scratch, ignore_errors=True)
os.environ["DRIVEWRIGHT_DATA_DIR"] = _scratch
os.environ["DRIVEWRIGHT_SECRET_KEY"] = "only-for-tests-" * 4
os.environ["DRIVEWRIGHT_RATE_LIMITS"] = "off"

from configurator.settings import *  # noqa: E402, F403
from configurator.settings import DATABASES  # noqa: E402

if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, not memory, so that several connections can race.
    DATABASES["default"]["TEST"] = {"NAME": os.path.join(_scratch, "test.sqlite3")}

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_USE_FINDERS = True
WHITENOISE_AUTOREFRESH = True
STATIC_ROOT = None
STORAGES = {"staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"}}
