"""Follows docs/adding-a-selector.md, with its own code."""

import re
import runpy
import sys
from pathlib import Path
from types import ModuleType

import pytest

import calculations
from calculations import registry
from configurator.selection import urls

GUIDE = Path(__file__).parents[3] / "docs" / "adding-a-selector.md"


@pytest.fixture(autouse=True)
def added(stocked, tmp_path, monkeypatch, settings):
    module, registry_line = re.findall(r"```(?:python|text)\n(.*?)```", GUIDE.read_text(encoding="utf-8"), re.DOTALL)
    (tmp_path / "pull_chain.py").write_text(module, encoding="utf-8")
    monkeypatch.setattr(calculations, "__path__", [*calculations.__path__, str(tmp_path)])

    source = Path(registry.__file__).read_text(encoding="utf-8")
    (tmp_path / "edited.py").write_text(source.replace("...] = (\n", f"...] = (\n{registry_line}"), encoding="utf-8")
    selectors = runpy.run_path(str(tmp_path / "edited.py"))["SELECTORS"]
    monkeypatch.setitem(registry.SELECTORS, "pull-chain", selectors["pull-chain"])

    # Routes are listed at start-up, so list them again.
    monkeypatch.setattr(urls, "api", runpy.run_path(urls.__file__)["api"])
    settings.ROOT_URLCONF = root = ModuleType("urls_with_the_new_selector")
    vars(root).update(runpy.run_path(str(Path(urls.__file__).parents[1] / "urls.py")))
    yield
    del sys.modules["calculations.pull_chain"]


def test_it_gets_its_page_and_data_sheet(client):
    assert "/select/pull-chain/" in client.get("/").text
    page = client.get("/select/pull-chain/", {"pull_n": "2 kN"}).text
    assert 'name="safety_factor"' in page
    assert "<h2>10B-1</h2>" in page
    assert client.get("/select/pull-chain/data-sheet.pdf", {"pull_n": 2000}).content.startswith(b"%PDF")


def test_it_gets_its_rest_route(client):
    def post(**given):
        return client.post("/api/v1/selections/pull-chain/", given, content_type="application/json")

    answer = post(pull_n=2000).json()
    assert answer["figures"] == {"required_breaking_load_n": 20_000}
    # ISO 606 gives 22.2 kN for a 10B-1.
    assert (answer["candidates"][0]["designation"], answer["candidates"][0]["verdict"]) == ("10B-1", "ok")
    refusal = post(pull_n="2 kW")
    assert refusal.status_code == 400
    assert "pull_n" in refusal.text
