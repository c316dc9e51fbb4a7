"""A result's plainest rows. There are a few hundred on a page, and a template loop takes ten times as long."""

from collections.abc import Iterable
from html import escape

from django import template
from django.utils.safestring import SafeString

from configurator.selection.sheet import LabelledValue, StepRow

register = template.Library()


@register.filter
def list_items(texts: Iterable[str]) -> SafeString:
    return SafeString("".join([f"<li>{escape(text)}</li>" for text in texts]))


@register.filter
def fact_items(rows: Iterable[LabelledValue]) -> SafeString:
    return _each("<div><dt>{label}</dt><dd>{value}</dd></div>", rows)


@register.filter
def fact_line(rows: Iterable[LabelledValue]) -> SafeString:
    return _each("<span>{label} <b>{value}</b></span> ", rows)


@register.filter
def step_items(rows: Iterable[StepRow]) -> SafeString:
    return _each("<li><span>{label}</span><code>{formula}</code><b>{value}</b></li>", rows)


def _each(markup: str, rows: Iterable[LabelledValue]) -> SafeString:
    escaped = ({name: escape(str(text)) for name, text in row.items()} for row in rows)
    return SafeString("".join([markup.format_map(row) for row in escaped]))
