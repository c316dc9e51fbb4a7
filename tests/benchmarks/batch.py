"""A batch of 1,000 different gearmotor duties, from the upload to its workbook and its draft quotes."""

import random
import time

from configurator.accounts.models import Role, User
from configurator.batch.service import answer_batch
from configurator.jobs.models import Job
from configurator.sheets import Column, Tab, write_workbook
from tests.benchmarks.report import Row

ROWS = 1000


def measure():
    chance = random.Random(1)
    duties = [[chance.randint(20, 900), chance.randint(20, 200)] for _ in range(ROWS)]
    job = Job.objects.create(
        owner=User.objects.get_or_create(email="batch@example.com", role=Role.SALES)[0],
        parameters={"kind": "gearmotor", "reference": "", "company": None, "site": "http://localhost"},
        input_file=write_workbook(Tab("Duties", [Column("output_torque_nm"), Column("output_speed_rpm")], duties)),
        due_at=None,  # so that no worker takes it too
    )
    started, cpu_before = time.perf_counter(), time.process_time()
    found = answer_batch(job).data
    seconds = time.perf_counter() - started
    assert (len(found["rows"]), found["counts"]["error"]) == (ROWS, 0)
    note = f"{time.process_time() - cpu_before:.1f} s of CPU; {len(found['drafts'])} drafts"
    return [Row("A batch of 1,000 gearmotor rows", seconds, 10, "s", note)]
