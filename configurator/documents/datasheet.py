"""A selection's data sheet, on its own."""

from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from configurator.documents.letterhead import seller_party
from configurator.documents.typesetting import Pdf, typeset
from configurator.selection.sheet import DataSheet
from configurator.seller.current import current_seller
from configurator.wording import wording_in


def render_data_sheet(sheet: DataSheet, language: str, url: str = "") -> Pdf:
    """`url` opens the same selection again."""
    seller = current_seller()
    with translation.override(language):
        data = {
            "language": language,
            "seller": seller_party(seller),
            "date": wording_in(language).date(seller.today()),
            "url": url,
            "sheet": sheet,
            "labels": {**sheet_labels(), "open_selection": _("Open this selection again")},
        }
    return typeset("datasheet.typ", data, seller.logo)


def sheet_labels() -> dict[str, str]:
    return {
        "page": _("Page {page} of {pages}"),
        "data_sheet": _("Data sheet"),
        "failed_checks": _("Failed checks"),
        "open_points": _("Points to confirm"),
        "inputs": _("Your data"),
        "figures": _("Key figures"),
        "parts": _("Parts"),
        "code": _("Order code"),
        "item": _("Item"),
        "quantity": _("Qty"),
        "bought_in": _("Bought-in part"),
        "checks": _("Checks"),
        "check": pgettext("noun", "Check"),
        "required": _("Demand"),
        "available": _("Limit"),
        "used": _("Share of the limit"),
        "result": _("Result"),
        "working": _("The working"),
        "mounting": _("Mounting"),
        "notes": _("Notes"),
        "not_checked": _("What is not checked"),
    }
