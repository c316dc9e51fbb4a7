"""A form field for each kind of column. They read an admin form and a spreadsheet's cells alike."""

import re
from collections.abc import Callable, Mapping
from typing import Any, get_args, get_type_hints

from django import forms
from django.utils.translation import gettext as _

from catalog.models import CatalogRow
from catalog.models.columns import LENGTH, PLAIN_NAME, SIZE, range_of, unit_of
from catalog.specs.row import Dimensions
from configurator.browse.fields import QuantityField

MOST_ITEMS = 60
_DIMENSION = re.compile(r"(\w[\w ]{0,11}?) *= *(\w[\w.,]{0,11})", re.ASCII)


def cell_of(value: Any) -> str | float:
    """A stored value as staff read and type it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list | tuple):
        return "; ".join("=".join(item) if isinstance(item, list | tuple) else text_of(item) for item in value)
    return "" if value is None else value


def text_of(value: Any) -> str:
    cell = cell_of(value)
    return cell if isinstance(cell, str) else f"{cell:.12g}"


class WholeField(QuantityField):
    def to_python(self, value: Any) -> int | None:
        number = super().to_python(value)
        if number is not None and not number.is_integer():
            raise forms.ValidationError(_("Enter a whole number."))
        return None if number is None else int(number)


class YesNoField(forms.Field):
    """Not a checkbox, which would take a cell that says "no" for a tick."""

    def __init__(self, **options: Any) -> None:
        super().__init__(widget=forms.Select(choices=[("no", _("no")), ("yes", _("yes"))]), **options)

    def to_python(self, value: Any) -> bool:
        answers = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False}
        if (answer := answers.get(text_of(value).strip().lower())) is None:
            raise forms.ValidationError(_("Enter “%(yes)s” or “%(no)s”.") % {"yes": "yes", "no": "no"})
        return answer

    def prepare_value(self, value: Any) -> Any:
        return cell_of(value)


class ListField(forms.Field):
    widget = forms.TextInput(attrs={"size": 60})

    def __init__(self, read_item: Callable[[str], Any], **options: Any) -> None:
        super().__init__(**options)
        self.read_item = read_item

    def to_python(self, value: Any) -> list[Any]:
        items = list(dict.fromkeys(filter(None, map(str.strip, re.split(r";|, ", text_of(value))))))
        if len(items) > MOST_ITEMS:
            raise forms.ValidationError(_("A list can hold %(count)s items at most.") % {"count": MOST_ITEMS})
        return [self.read_item(item) for item in items]

    def prepare_value(self, value: Any) -> Any:
        return cell_of(value)


def field_for(model: type[CatalogRow], column: str) -> forms.Field | None:
    """None where Django's own field does the job."""
    stored, kind = model.column(column), get_type_hints(model.table().spec)[column]
    options: dict[str, Any] = {"label": model.label(column), "required": not stored.blank}
    if allowed := range_of(stored):
        field_class = WholeField if int in (kind, *get_args(kind)) else QuantityField
        help_text = _("Leave it empty if it is not known.") if stored.blank else ""
        return field_class(unit_of(column), *allowed, help_text=help_text, **options)
    if kind is bool:
        return YesNoField(**options)
    if kind == Dimensions:
        return ListField(_dimension, help_text=_("The drawing's letters, in mm, as in: A=80; B=12.5; M=M6"), **options)
    if choices := model.list_choices.get(column):
        help_text = _("Any of these, with semicolons between: %(names)s") % {"names": "; ".join(choices)}
        return ListField(_one_of(choices), help_text=help_text, **options)
    if items := get_args(kind):
        readers: dict[type, Callable[[str], Any]] = {
            str: forms.CharField(max_length=32, validators=[PLAIN_NAME]).clean,
            int: WholeField("", *SIZE, label="").clean,
            float: QuantityField(unit_of(column), *LENGTH, label="").clean,
        }
        return ListField(readers[items[0]], help_text=_("Put semicolons between the items."), **options)
    return None


def _dimension(item: str) -> list[str]:
    if not (match := _DIMENSION.fullmatch(item)):
        raise forms.ValidationError(_("Write each dimension as a letter and its size, as in A=80."))
    return [match[1], match[2].replace(",", ".")]


def _one_of(choices: Mapping[str, Any]) -> Callable[[str], str]:
    def read(item: str) -> str:
        if item not in choices:
            raise forms.ValidationError(_("Choose from: %(names)s.") % {"names": ", ".join(choices)})
        return item

    return read
