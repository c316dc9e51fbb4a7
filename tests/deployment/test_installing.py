"""The product is installed into empty environments outside the checkout, and run by a user other than root."""

import io
import os
import re
import secrets
import shutil
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

import pypdf
import pytest
import requests
import yaml
from babel.messages.pofile import read_po

from tests.support.processes import ROOT, Process, free_port, listens, program_or_skip, wait_until
from tests.support.product import Server, bare_environment
from tests.support.quoting import issue_quote

pytestmark = pytest.mark.standalone

AS_ROOT = os.geteuid() == 0
AS_USER = {"user": "nobody", "group": 65534, "extra_groups": []} if AS_ROOT else {}
COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=600, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def usable_python():
    """Root's own Python may lie where no other user can read it."""
    if not AS_ROOT:
        return sys.executable
    python = program_or_skip("The system's Python", "/usr/bin/python3")
    if run(python, "-c", "import sys; print(sys.version_info >= (3, 11))").strip() != "True":
        pytest.skip("The system's Python is older than 3.11")
    return python


def empty_environment(folder):
    run(usable_python(), "-m", "venv", "--without-pip", folder)
    return folder / "bin" / "python"


def install_with_pip(source, folder):
    run(sys.executable, "-m", "pip", "--python", empty_environment(folder), "install", "--no-compile", source)
    return folder


def install_with_uv(source, folder):
    """Far quicker, but it does not read pip's configuration, which may name the only index in reach."""
    uv = [sys.executable, "-m", "uv", "pip", "install", "--system-certs", "--link-mode=copy"]
    done = subprocess.run([*uv, "--python", empty_environment(folder), source], capture_output=True, timeout=600)
    return install_with_pip(source, folder) if done.returncode else folder


@pytest.fixture(scope="module")
def outside():
    with TemporaryDirectory(prefix="drivewright-installed-") as folder:
        if AS_ROOT:
            shutil.chown(folder, AS_USER["user"])
        yield Path(folder)


@pytest.fixture(scope="module")
def from_wheel(outside):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", outside, ROOT)
    return install_with_uv(next(outside.glob("*.whl")), outside / "wheel")


@pytest.fixture(scope="module")
def from_git(outside):
    program_or_skip("git", "git")
    if not (ROOT / ".git").exists():
        pytest.skip("This is not a git checkout")
    return install_with_pip(f"git+{ROOT.as_uri()}", outside / "git")


@pytest.fixture
def home(outside):
    folder = outside / f"home-{secrets.token_hex(4)}"
    folder.mkdir()
    if AS_ROOT:
        shutil.chown(folder, AS_USER["user"])
    return folder


def environment_of(installed, home):
    inherited = {name: value for name, value in bare_environment().items() if not name.startswith("PYTHON")}
    return {
        **inherited,
        "HOME": str(home),
        "PATH": f"{installed / 'bin'}:/usr/bin:/bin",
        "PYTHONPYCACHEPREFIX": str(home.parent / "bytecode"),
    }


def text_of(pdf_url):
    return "".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(requests.get(pdf_url).content)).pages)


@pytest.mark.parametrize("way", ["from_wheel", "from_git"])
def test_installed_product_issues_a_quote(request, way, home):
    env = environment_of(request.getfixturevalue(way), home)
    with Server(home, env=env, launcher=["drivewright"], cwd=home, **AS_USER) as server:
        assets = re.findall(r'"(/static/[^"]+)"', requests.get(server.url).text)
        assert sum(asset.endswith(".css") for asset in assets) >= 2
        assert {requests.get(server.url + asset).status_code for asset in assets} == {200}

        quote = issue_quote(server.url)
        printed = text_of(quote["pdf_url"])
        assert quote["number"] in printed
        assert "RE010040" in printed
        wait_until(lambda: any(mail["To"] == "anna@example.com" for mail in server.mails()), "the quote's mail")

        for language, messages in translations().items():
            page = requests.get(server.url, headers={"Accept-Language": language}).text
            assert messages["Skip to the content"].string in page
    assert (home / "data").stat().st_uid != 0


def translations():
    sources = ROOT.glob("configurator/locale/*/LC_MESSAGES/django.po")
    return {source.parts[-3]: read_po(io.BytesIO(source.read_bytes())) for source in sources}


def interpolated(value, dotenv):
    """Compose's ${NAME:?message} and ${NAME:-default}."""
    return re.sub(
        r"\$\{(\w+):([?-])([^}]*)\}",
        lambda found: dotenv[found[1]] if found[2] == "?" else dotenv.get(found[1], found[3]),
        value,
    )


def test_compose_commands_work_with_the_compose_environment(
    from_wheel, home, postgresql_server, redis_server, smtp_server
):
    port = free_port()
    url = f"http://127.0.0.1:{port}"
    postgresql_server.create_database("drivewright")
    dotenv = {
        "DRIVEWRIGHT_SECRET_KEY": secrets.token_urlsafe(50),
        "DRIVEWRIGHT_SITE_URL": url,
        "POSTGRES_PASSWORD": secrets.token_urlsafe(),
        "EMAIL_URL": smtp_server.url,
    }
    local = {
        "postgres:5432": f"127.0.0.1:{postgresql_server.port}",
        "redis:6379": f"127.0.0.1:{redis_server.port}",
        "0.0.0.0": "127.0.0.1",
        "8000": str(port),
    }

    def here(text):
        return re.sub("|".join(map(re.escape, local)), lambda found: local[found[0]], text)

    def options_of(name):
        given = {
            key: interpolated(here(value), dotenv) for key, value in COMPOSE["services"][name]["environment"].items()
        }
        return {"env": {**environment_of(from_wheel, home), **given}, "cwd": home, **AS_USER}

    def start(name):
        command = map(here, COMPOSE["services"][name]["command"])
        return started.enter_context(Process(command, home / f"{name}.log", **options_of(name)))

    def is_healthy(name):
        _cmd, *command = map(here, COMPOSE["services"][name]["healthcheck"]["test"])
        return subprocess.run(command, capture_output=True, timeout=120, **options_of(name)).returncode == 0

    with ExitStack() as started:
        start("web")
        wait_until(lambda: listens(port) and is_healthy("web"), "the web service", 180)
        run("drivewright", "load_demo_prices", **options_of("web"))
        worker = start("worker")
        start("beat")
        quote = issue_quote(url)
        assert quote["number"] in text_of(quote["pdf_url"])
        wait_until(lambda: any(quote["number"] in mail["Subject"] for mail in smtp_server.messages), "the mail")
        wait_until(lambda: "sweep_mail" in worker.log.partition(" ready.")[2], "a task that beat has sent")
        wait_until(lambda: is_healthy("worker"), "the worker's health check")


def test_compose_has_no_default_secret_and_keeps_its_data():
    services = COMPOSE["services"]
    assert services.keys() == {"web", "worker", "beat", "postgres", "redis"}
    settings = [
        (name, value) for service in services.values() for name, value in service.get("environment", {}).items()
    ]
    secret_values = [value for name, value in settings if re.search("SECRET|PASSWORD", name)]
    assert len(secret_values) == 7
    assert all(re.fullmatch(r"\$\{\w+:\?.*\}", value) for value in secret_values)
    assert services["postgres"]["volumes"] == ["postgres:/var/lib/postgresql/data"]
    assert re.search(r"^USER [1-9]", (ROOT / "Dockerfile").read_text(), re.MULTILINE)
