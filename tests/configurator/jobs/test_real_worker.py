"""Background work in the product's own processes, with its services going down and coming back."""

import re

import requests

from tests.support.processes import wait_until
from tests.support.product import CeleryWorker, Server, environment

START_A_JOB = """
from configurator.accounts.models import User
from configurator.accounts.tokens import create_token
from configurator.jobs.queue import enqueue
from tests.support.job_handlers import shout
user = User.objects.get()
print(create_token(user, "test")[1], enqueue(shout, owner=user, title="A job", input_file=b"quiet").pk)
"""


def session_and_job(server):
    token, job_id = server.manage("shell", "-c", START_A_JOB).stdout.split()[-2:]
    session = requests.Session()
    session.headers["Authorization"] = f"Bearer {token}"
    return session, f"{server.url}/api/v1/jobs/{job_id}/"


def invite(session, server, email):
    answer = session.post(f"{server.url}/api/v1/users/", json={"email": email, "role": "sales"}, timeout=30)
    assert answer.status_code == 201, answer.text


def test_work_waits_for_the_broker_and_the_mail_server(tmp_path, redis_server, smtp_server):
    services = {"REDIS_URL": redis_server.url, "EMAIL_URL": smtp_server.url}
    env = environment(tmp_path, DRIVEWRIGHT_SWEEP_SECONDS="0.3", **services)

    def has_arrived(email):
        return any(message["To"] == email for message in smtp_server.messages)

    with Server(tmp_path, env=env) as server, CeleryWorker(tmp_path, "--beat", env=env) as worker:
        redis_server.stop()
        session, job_url = session_and_job(server)
        invite(session, server, "no-broker@example.com")
        assert session.get(job_url).json()["status"] == "queued"
        assert not smtp_server.messages
        redis_server.start()
        wait_until(lambda: has_arrived("no-broker@example.com"), "the first mail")
        wait_until(lambda: session.get(job_url).json()["status"] == "done", "the job")

        smtp_server.stop()
        invite(session, server, "no-mail-server@example.com")
        wait_until(lambda: "did not leave" in worker.log, "a failed try")
        smtp_server.start()
        wait_until(lambda: has_arrived("no-mail-server@example.com"), "the second mail")


def test_a_server_without_a_broker_sends_its_own_mail_to_files(server):
    session = requests.Session()
    url = f"{server.url}/account/password/reset/"
    session.get(url)
    session.post(url, {"email": server.staff_login[0], "csrfmiddlewaretoken": session.cookies["csrftoken"]})
    link = re.compile(re.escape(f"{server.url}/account/password/set/"))
    wait_until(lambda: any(link.search(mail.get_body().get_content()) for mail in server.mails()), "the mail")
