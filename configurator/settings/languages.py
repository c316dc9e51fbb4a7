"""Languages and time."""

from configurator.operations.translations import compile_translations
from configurator.settings.environment import IN_CHECKOUT, PACKAGE_DIR

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("it", "Italiano"), ("de", "Deutsch")]
LOCALE_PATHS = [PACKAGE_DIR / "locale"]
TIME_ZONE = "UTC"

# Here, because Django loads its translations before any app is ready.
if IN_CHECKOUT:
    compile_translations(LOCALE_PATHS[0])
