from configurator.quotes.models.contents import Copy, Line
from configurator.quotes.models.frozen import IssuedQuoteChanged
from configurator.quotes.models.quote import EDITABLE, Approval, Quote, Status
from configurator.quotes.models.records import Action, Event, GuestMail, Ledger, SearchKey

__all__ = [
    "EDITABLE",
    "Action",
    "Approval",
    "Copy",
    "Event",
    "GuestMail",
    "IssuedQuoteChanged",
    "Ledger",
    "Line",
    "Quote",
    "SearchKey",
    "Status",
]
