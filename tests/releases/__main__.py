"""`python -m tests.releases VERSION` stores today's data for later releases to open. Never rewrite a stored one."""

import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.support.product import environment, manage, shell

version = sys.argv[1]
here = Path(__file__).parent
with TemporaryDirectory() as scratch:
    env = environment(scratch)
    manage(env, "migrate")
    seen = json.loads(shell(env, "from tests.releases.stories import fill; fill()"))
    manage(env, "backup", here / f"{version}.jsonl.gz")
(here / f"{version}.json").write_text(json.dumps(seen, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")
