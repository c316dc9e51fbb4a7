"""Printed quotes and data sheets to test with, and ways to read a PDF."""

import io
from typing import NamedTuple

import pypdfium2
from pypdf import PdfReader

from configurator.drawings.canvas import Canvas


def pages_of(pdf: bytes) -> list[str]:
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def text_of(pdf: bytes) -> str:
    return " ".join(pages_of(pdf))


class Box(NamedTuple):
    """The ink of a piece of text on one line, in points."""

    left: float
    bottom: float
    right: float
    top: float


def boxes_of(pdf: bytes) -> list[list[Box]]:
    """For each page, from its foot upwards."""
    with pypdfium2.PdfDocument(pdf) as document:
        texts = [page.get_textpage() for page in document]
        pages = [[Box(*text.get_rect(number)) for number in range(text.count_rects())] for text in texts]
    return [sorted(boxes, key=lambda box: box.bottom) for boxes in pages]


def assert_nothing_overlaps(pdf: bytes) -> None:
    for boxes in boxes_of(pdf):
        for place, box in enumerate(boxes):
            assert 49 < box.left <= box.right < 547, f"{box} is in the margin"
            assert 20 < box.bottom <= box.top < 820, f"{box} is off the page"
            for other in boxes[place + 1 :]:
                if other.bottom > box.top - 1:
                    break
                assert min(box.right, other.right) - max(box.left, other.left) < 1, f"{box} overlaps {other}"


def a_line(position=1, **changes):
    line = {
        "position": str(position),
        "code": f"CODE{position:04}",
        "designation": "Test element",
        "description": "An elastic element for tests",
        "parts": [],
        "not_included": [],
        "warnings": [],
        "notes": [],
        "quantity": "2",
        "unit_price": "€10.25",
        "discount": "",
        "net": "€20.50",
    }
    return line | changes


def a_quote(**changes):
    quote = {
        "kind": "quote",
        "language": "en",
        "number": "Q-2027-0001",
        "demo": False,
        "seller": {"name": "Test Seller", "lines": ["1 Seller Street", "sales@example.com"]},
        "customer": {"name": "Test Customer", "lines": ["2 Customer Road", "buyer@example.com"]},
        "facts": [{"label": "Date", "value": "1 March 2027"}, {"label": "Valid until", "value": "31 March 2027"}],
        "notices": [],
        "lines": [a_line()],
        "totals": [
            {"label": "Net total", "value": "€30.75"},
            {"label": "VAT 22 %", "value": "€6.77"},
            {"label": "Grand total", "value": "€37.52"},
        ],
        "vat_note": "",
        "note": "",
        "terms": [{"label": "Payment", "value": "Within 30 days."}],
        "url": "https://example.com/quotes/private/",
        "sheets": [],
    }
    return quote | changes


def a_sheet(**changes):
    canvas = Canvas(640, 120)
    canvas.dimension((40, 60), (600, 60), "centres 500 mm")
    check = {
        "key": "chain_speed",
        "label": "Chain speed",
        "result": "pass",
        "result_label": "Passes",
        "required": "28.3 m/min",
        "available": "30 m/min",
        "used_pct": 94,
        "message": "Within the limit.",
        "source": "Test catalogue",
    }
    sheet = {
        "kind": "chain-tensioner",
        "title": "Chain tensioner",
        "candidate": "test-kit",
        "designation": "Test kit 40",
        "summary": "An element with an idler",
        "verdict": "confirm",
        "verdict_label": "Fits, with points to confirm",
        "inputs": [{"label": "Motor power", "value": "2.2 kW"}],
        "parts": [{"code": "KIT40", "designation": "Kit", "description": "Idler", "quantity": 1, "bought_in": False}],
        "figures": [{"label": "Preload", "value": "20°"}],
        "steps": [{"label": "Torque", "formula": "M₁ = P / ω", "value": "22.4 Nm"}],
        "checks": [check],
        "failed_checks": ["The width is too small."],
        "open_points": ["Confirm the temperature."],
        "notes": ["A remark on the kit."],
        "mounting": ["Mount it on the slack strand."],
        "advice": ["Watch the wear."],
        "not_checked": ["The life of the chain."],
        "drawings": [canvas.drawing("The drive")._asdict()],
    }
    return sheet | changes
