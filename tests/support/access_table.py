"""Who may do what, by route and method.

Guests select and quote. Customers see their own company's prices and quotes. Sales staff work on all quotes, customers
and the letterhead. Managers also set prices, approve discounts, manage staff and correct the catalogue. A private link
opens for whoever has it. Jobs and tokens are their owner's alone.
"""

from dataclasses import dataclass, field

from calculations.registry import SELECTORS
from tests.fixtures.accounts import PASSWORD
from tests.support.access_world import ANYBODY, CUSTOMER, MANAGER, STAFF, USERS, price_file, table_file
from tests.support.examples import GEARMOTOR, V_BELT
from tests.support.quotes import CUSTOMER as BUYER

NOBODY = frozenset()
NEW_PASSWORD = {"new_password1": "another long phrase", "new_password2": "another long phrase"}
ACCEPTANCE = {"name": "Test Buyer", "order_reference": "PO 4711"}
COMPANY = {"name": "Third Works", "language": "en", "vat_treatment": "standard"}
LINK = ("first-works-quote", "77.13")


@dataclass
class Row:
    method: str
    route: str
    allowed: frozenset
    status: int  # for those who are allowed
    args: list = field(default_factory=list)
    data: object = None  # or a function that makes it, where it holds a file
    changes: bool = False  # an allowed request changes stored data, which shows that it is a real one
    looks_absent: frozenset = NOBODY  # those who get a 404 and not a 403, unless they are allowed
    follow: bool = False  # judge where its redirect leads
    shows: tuple = ()  # secrets that each role who may read them finds here
    opens: tuple = ()  # secrets that the address itself gives the right to read


def get(route, allowed, *args, status=200, **more):
    return Row("GET", route, allowed, status, list(args), **more)


def change(method, route, allowed, status, *args, changes=True, **more):
    return Row(method, route, allowed, status, list(args), changes=changes, **more)


def post(route, allowed, *args, status=302, **more):
    return change("POST", route, allowed, status, *args, **more)


def table(world):
    areas = (_open_routes, _quotes, _desk_pages, _desk_api, _prices, _jobs, _own_account, _people, _seller, _catalogue)
    return [row for area in areas for row in area(world)]


def _open_routes(world):
    for route in ("home", "healthz", "api-schema", "api-docs", "api:index", "catalogue", "seller-logo"):
        yield get(route, ANYBODY)
    yield get("family", ANYBODY, "variators")
    yield get("search", ANYBODY, data={"q": "RE 4"})
    yield get("configuration", ANYBODY, data={"designation": "RCV 552 P 30.55 100B5 B3"})
    for route in ("article", "api:article"):
        yield get(route, ANYBODY, "re-40")
    yield get("api:articles", ANYBODY, data={"search": "RE010040"})
    for route in ("select", "compare", "data-sheet"):
        yield get(route, ANYBODY, "gearmotor", data=GEARMOTOR)
    yield get("drawing", ANYBODY, "belt-tensioner", data=V_BELT)
    for kind, selector in SELECTORS.items():
        yield post(f"api:select-{kind}", ANYBODY, status=200, data=dict(selector.examples[0].inputs), changes=False)


def _quotes(world):
    lists = ("first-works-quote", "second-works-quote", "guest-quote", "staff-draft")
    yield get("basket", ANYBODY)
    yield post("basket", ANYBODY, data={"code": "RE010040"}, changes=False)
    yield post("basket-add", ANYBODY, data={"code": "RE010040"}, changes=False)
    yield post("api:quotes", ANYBODY, status=201, data={"customer": BUYER, "lines": [{"code": "RE010040"}]})
    yield get("api:quotes", USERS, shows=lists)
    yield get("api:quotes", USERS, data={"company": world.company, "search": "RE010040"}, shows=lists[:1])
    yield get("api:quotes", USERS, data={"updated_since": "2000-01-01T00:00:00Z"}, shows=lists)
    yield get("my-quotes", USERS, shows=lists, follow=True)
    # A draft has a token too, which opens nothing yet.
    for token, allowed, opens in ((world.quote.token, ANYBODY, LINK), (world.draft.token, NOBODY, ())):
        link = {"looks_absent": ANYBODY, "opens": opens}
        for route in ("quote", "quote-pdf", "api:quote"):
            yield get(route, allowed, token, **link)
        for prefix, status in (("", 302), ("api:", 200)):
            yield post(f"{prefix}quote-accept", allowed, token, status=status, data=ACCEPTANCE, **link)
            yield post(f"{prefix}quote-decline", allowed, token, status=status, data={}, **link)
        yield post("quote-again", allowed, token, changes=False, **link)


def _desk_pages(world):
    quote, draft, discounted = world.quote.pk, world.draft.pk, world.discounted
    yield get("desk", STAFF)
    yield get("desk-quotes", STAFF, shows=("first-works-quote", "guest-quote", "staff-draft"))
    yield get("desk-export", STAFF, data={"file_type": "csv"}, shows=("guest-quote",))
    yield post("desk-new", STAFF)
    for route in ("desk-quote", "desk-pdf", "desk-export-one"):
        yield get(route, STAFF, quote)
    yield get("desk-quote", STAFF, draft, shows=("staff-draft",))
    yield post("desk-quote", STAFF, draft, data=world.editor_form | {"note": "Changed"})
    yield post("desk-quote", MANAGER, discounted.pk, data=world.approval_form | {"action": "approve"})
    yield post("desk-act", STAFF, quote, data={"action": "revise"})
    yield get("desk-person", STAFF)
    yield post("desk-person", STAFF, status=200, data={"email": BUYER["email"], "export": "1"}, changes=False)
    yield post("desk-erase", MANAGER, data={"email": BUYER["email"], "confirmed": "on"})


def _desk_api(world):
    quote, draft, discounted = world.quote, world.draft, world.discounted

    def action(name, allowed, of, status=200):
        body = {} if name in ("send", "duplicate", "revise") else {"version": of.version}
        return post(f"api:desk-{name}", allowed, of.pk, status=status, data=body)

    yield post("api:desk-quotes", STAFF, status=201, data={"customer": BUYER})
    yield get("api:desk-export", STAFF, data={"file_type": "csv"}, shows=("guest-quote",))
    yield get("api:desk-quote", STAFF, quote.pk, shows=("first-works-quote",))
    yield change("PATCH", "api:desk-quote", STAFF, 200, draft.pk, data={"version": draft.version, "note": "Changed"})
    yield get("api:desk-pdf", STAFF, quote.pk)
    yield from (action("issue", STAFF, draft), action("discard", STAFF, draft))
    yield from (action("send", STAFF, quote), action("decline", STAFF, quote))
    yield from (action("duplicate", STAFF, quote, 201), action("revise", STAFF, quote, 201))
    yield from (action("ask-approval", STAFF, discounted), action("approve", MANAGER, discounted))
    yield post("api:personal-data-export", STAFF, status=200, data={"email": BUYER["email"]}, changes=False)
    yield post("api:personal-data-erase", MANAGER, status=200, data={"email": BUYER["email"]})


def _prices(world):
    for route in ("price-lists", "api:price-lists"):
        yield get(route, STAFF, shows=("first-works-list",))
    yield get("price-list", STAFF, world.agreed_list, shows=("77.13",))
    yield get("price-list-file", STAFF, world.agreed_list, "csv", shows=("77.13",))
    yield get("api:price-list-export", STAFF, world.agreed_list, data={"file_type": "csv"}, shows=("77.13",))
    yield post("price-list-use", MANAGER, world.old_list)
    yield post("price-list-withdraw", MANAGER, world.agreed_list)
    yield change("PUT", "api:price-list-current", MANAGER, 200, world.old_list)
    yield change("DELETE", "api:price-list-current", MANAGER, 200, world.agreed_list)
    yield get("price-upload", MANAGER, status=302)
    yield post("price-upload", MANAGER, data=lambda: {"file": price_file()})
    yield post("api:price-imports", MANAGER, status=202, data=lambda: {"file": price_file()})
    yield get("price-preview", MANAGER, world.preview, shows=("managers-preview",))
    yield post("price-preview", MANAGER, world.preview, data={"decimal_mark": "."})
    yield post("price-apply", MANAGER, world.preview)
    yield post("api:price-import-apply", MANAGER, world.preview, status=202)


def _jobs(world):
    rows = {"kind": "codes", "text": "RE010040 2"}
    yield get("batch", USERS)
    yield post("batch", USERS, data=rows)
    yield post("api:batches", USERS, status=202, data=rows)
    yield post("api:batches", STAFF, status=202, data=rows | {"company": world.company})
    for route in ("batch-template", "api:batch-template"):
        yield get(route, USERS, "codes")
    yield get("jobs", USERS, shows=("customers-batch", "managers-preview"))
    for route in ("batch-result", "job", "job-file", "api:job", "api:job-file"):
        yield get(route, CUSTOMER, world.batch, looks_absent=USERS)
    yield get("api:job", MANAGER, world.preview, looks_absent=USERS, shows=("managers-preview",))
    yield get("outbox", STAFF, shows=("unsent@example.com",))
    yield post("outbox", STAFF, data={"discard": world.mail})


def _own_account(world):
    for route in ("login", "password-reset"):
        yield get(route, ANYBODY)
    yield post("login", ANYBODY, data={"username": "colleague@example.com", "password": PASSWORD})
    yield post("logout", ANYBODY, changes=False)
    yield post("password-reset", ANYBODY, data={"email": "colleague@example.com"})
    yield get("password-set", ANYBODY, *world.invitation, status=302)
    # Without the link's token, which the first visit puts into the session.
    yield post(
        "password-set", ANYBODY, world.invitation[0], "set-password", status=200, data=NEW_PASSWORD, changes=False
    )
    yield get("password-change", USERS)
    yield post("password-change", USERS, data={"old_password": PASSWORD, **NEW_PASSWORD})
    yield get("account", USERS, shows=("customers-token",))
    yield post("account", USERS, data={"name": "Renamed", "language": "de"})
    yield get("api:account", USERS)
    yield get("api:tokens", USERS, shows=("customers-token",))
    yield post("token-add", USERS, status=200, data={"token-name": "ERP"})
    yield post("token-revoke", CUSTOMER, world.token, looks_absent=USERS)
    yield change("DELETE", "api:token", CUSTOMER, 204, world.token, looks_absent=USERS)


def _people(world):
    customer = {"email": "new@example.com", "role": "customer", "company": world.company, "language": "en"}
    colleague = {"email": "new@example.com", "role": "sales", "language": "en"}
    for route in ("companies", "company-add", "user-invite", "api:companies"):
        yield get(route, STAFF)
    for route in ("company", "company-invite", "api:company"):
        yield get(route, STAFF, world.company)
    yield post("company-add", STAFF, data=COMPANY)
    yield post("company", STAFF, world.company, data=COMPANY)
    yield post("company-delete", MANAGER, world.unused_company)
    yield post("api:companies", STAFF, status=201, data=COMPANY)
    yield post("api:companies", MANAGER, status=201, data=COMPANY | {"discount": "90"})
    yield change("PATCH", "api:company", STAFF, 200, world.company, data={"discount": "5"})
    yield change("PATCH", "api:company", MANAGER, 200, world.company, data={"discount": "90"})
    yield change("DELETE", "api:company", MANAGER, 204, world.unused_company)
    for route in ("users", "api:users"):
        yield get(route, STAFF, shows=("invited@example.com", "other-manager@example.com"))
    yield post("user-invite", STAFF, data=customer)
    yield post("company-invite", STAFF, world.company, data=customer)
    yield post("api:users", STAFF, status=201, data=customer)
    yield post("api:users", MANAGER, status=201, data=colleague)
    yield change("PATCH", "api:user", MANAGER, 200, world.customer, data={"role": "manager", "company": None})
    for user, allowed, details in ((world.invited, STAFF, customer), (world.other_manager, MANAGER, colleague)):
        yield get("user", allowed, user, looks_absent=STAFF)
        yield post("user", allowed, user, data=details, looks_absent=STAFF)
        yield post("user-invite-again", allowed, user, looks_absent=STAFF)
        yield get("api:user", allowed, user, looks_absent=STAFF)
        yield change("PATCH", "api:user", allowed, 200, user, data={"name": "Renamed"}, looks_absent=STAFF)


def _seller(world):
    for route in ("seller-settings", "api:seller"):
        yield get(route, STAFF)
    yield post("seller-settings", STAFF, data=world.seller_form | {"name": "Example Drives"})
    yield change("PATCH", "api:seller", STAFF, 200, data={"name": "Example Drives"})
    yield change("PATCH", "api:seller", MANAGER, 200, data={"discount_limit_pct": "90"})


def _catalogue(world):
    yield get("data-gaps", STAFF)
    yield get("table-export", STAFF, "thermal_ratings")
    yield get("table-import", MANAGER, "thermal_ratings")
    yield post(
        "table-import", MANAGER, "thermal_ratings", status=200, data=lambda: {"file": table_file()}, changes=False
    )
    yield post("table-apply", MANAGER, "thermal_ratings", data={"previewed": world.previewed})
    yield get("admin:index", MANAGER)
    for page in ("change", "history", "delete"):
        yield get(f"admin:catalog_thermalrating_{page}", MANAGER, world.rating)
    yield post("admin:catalog_thermalrating_delete", MANAGER, world.rating, data={"post": "yes"})
