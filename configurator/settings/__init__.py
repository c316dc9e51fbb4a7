"""Settings, by topic. Everything that differs between installations comes from the environment."""
# ruff: noqa: F403

from configurator.settings.accounts import *
from configurator.settings.api import *
from configurator.settings.database import *
from configurator.settings.documents import *
from configurator.settings.environment import *
from configurator.settings.jobs import *
from configurator.settings.languages import *
from configurator.settings.limits import *
from configurator.settings.logs import *
from configurator.settings.project import *
from configurator.settings.security import *
