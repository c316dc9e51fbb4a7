"""Run a command with DATABASE_URL and REDIS_URL naming servers started for it alone."""

import os
import subprocess
import sys
from tempfile import TemporaryDirectory

from tests.support.services import PostgreSQL, Redis

if __name__ == "__main__":
    with TemporaryDirectory() as folder, Redis(folder) as redis, PostgreSQL() as postgresql:
        services = {"DATABASE_URL": postgresql.create_database("drivewright"), "REDIS_URL": redis.url}
        sys.exit(subprocess.call(sys.argv[1:], env={**os.environ, **services}))
