"""How much, and how often, a caller may send."""

from configurator.settings.environment import env

LARGEST_BODY_BYTES = 1024**2
LARGEST_FILE_BYTES = 20 * 1024**2
# The quote editor sends eight fields for each of up to 200 lines.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 2000

RATE_LIMITS = env.str("DRIVEWRIGHT_RATE_LIMITS", default="on").lower() != "off"
READS_PER_MINUTE = env.int("DRIVEWRIGHT_READS_PER_MINUTE", default=600)
CHANGES_PER_MINUTE = env.int("DRIVEWRIGHT_CHANGES_PER_MINUTE", default=120)
