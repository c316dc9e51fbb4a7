import re
import subprocess

import pytest

from tests.support.documents import text_of
from tests.support.processes import ROOT, program_or_skip

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def test_the_curl_lines_give_one_pdf_with_both_selections(server, tmp_path):
    program_or_skip("curl", "curl")
    blocks = re.findall(r"```sh\n(.*?)```", (ROOT / "README.md").read_text(encoding="utf-8"), re.DOTALL)
    [script] = [block for block in blocks if "curl" in block]
    subprocess.run(["sh", "-ec", script.replace("http://127.0.0.1:8000", server.url)], cwd=tmp_path, check=True)

    printed = text_of((tmp_path / "quote.pdf").read_bytes())
    for wanted in ("Example Works", "RE 20 + RP 2/3", "RE010020", "RCV 552 P 30.55"):
        assert wanted in printed


@pytest.mark.parametrize("doc", PAGES, ids=lambda doc: str(doc.relative_to(ROOT)))
def test_every_link_leads_to_a_file(doc):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", doc.read_text(encoding="utf-8"))
    assert [target for target in targets if not (doc.parent / target).exists()] == []
