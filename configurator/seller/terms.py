"""The terms that every quote prints."""

from collections.abc import Mapping
from typing import NamedTuple

from django.utils import translation
from django.utils.translation import gettext_lazy as _

LONGEST_TERM = 4000
TOPICS = {
    "payment": _("Payment"),
    "delivery": _("Delivery"),
    "packaging": _("Packaging"),
    "transport": _("Transport"),
    "other": _("Other terms"),
}
DEFAULT_TERMS = {
    "payment": _("By bank transfer, within 30 days of the invoice."),
    "delivery": _("The date is confirmed with the order."),
    "packaging": _("Standard packaging is included."),
    "transport": _("Ex works, unless the quote has a line for freight."),
}


class Term(NamedTuple):
    topic: str
    label: str
    text: str


def terms_in(language: str, written: Mapping[str, Mapping[str, str]]) -> list[Term]:
    """What staff wrote comes before a default even in another language: the default may promise something else."""
    sources = [written.get(language, {}), *(written[other] for other in sorted(written, key=_english_first))]
    with translation.override(language):
        return [
            Term(topic, str(label), str(text))
            for topic, label in TOPICS.items()
            if (text := next((each[topic] for each in sources if each.get(topic)), DEFAULT_TERMS.get(topic)))
        ]


def _english_first(language: str) -> tuple[bool, str]:
    return language != "en", language
