from functools import cache
from zoneinfo import available_timezones

from babel.numbers import get_currency_precision, is_currency
from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _


@cache
def time_zones() -> list[str]:
    return sorted(name for name in available_timezones() if "/" in name or name == "UTC")


def validate_time_zone(name: str) -> None:
    if name not in time_zones():
        raise ValidationError(_("Give a time zone such as Europe/Rome."), "invalid_choice")


def validate_currency(code: str) -> None:
    if not is_currency(code):
        raise ValidationError(_("Give a currency as three capital letters, such as EUR."), "invalid_choice")
    if get_currency_precision(code) != 2:
        raise ValidationError(_("Only currencies that are counted in hundredths can be used."), "invalid_choice")
