"""Form fields that several pages share."""

from typing import Any

from django import forms

from calculations.problems import Unreadable
from calculations.quantities import read_quantity, write_number
from configurator.wording import active_wording


class QuantityField(forms.Field):
    """A number as people type it: with a decimal comma or point, and in any unit of its kind."""

    def __init__(self, unit: str, low: float, high: float, *, label: Any, **options: Any) -> None:
        super().__init__(label=f"{label} ({active_wording().unit(unit)})" if unit else label, **options)
        self.unit, self.low, self.high = unit, low, high

    def to_python(self, value: Any) -> float | None:
        if value is None or (isinstance(value, str) and not value.strip()):
            return None
        try:
            return read_quantity(value, self.unit, self.low, self.high)
        except Unreadable as error:
            raise forms.ValidationError(active_wording().say(error.message), error.code) from error

    def prepare_value(self, value: Any) -> Any:
        return write_number(value) if isinstance(value, int | float) and abs(value) < 1e15 else value
