"""What each web worker loads. Threads start here, because a worker is a child process and inherits none."""

import os

from django.core.wsgi import get_wsgi_application

from configurator.jobs.embedded import start_embedded_worker

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "configurator.settings")
application = get_wsgi_application()
start_embedded_worker()
