"""For each operation of the API, a request that succeeds, on objects made for it on a running server."""

from functools import cached_property
from itertools import count, cycle

import requests

from calculations.registry import SELECTORS
from tests.support.processes import wait_until
from tests.support.product import shell
from tests.support.quotes import CUSTOMER, GEARMOTOR

PRICE_FILE = b"code,price\nRE010040,44.10\n"
LINES = [{"code": "RE010040", "quantity": 2}, {"selection": GEARMOTOR}]
FREIGHT = {"text": "Freight", "freight": True, "net_price": "18.00", "vat_pct": "10"}
# The token in use gets an id that no generated request will revoke. The one with the next id is there to be revoked.
TOKEN_ID = 918_273_645
_MAKE_TOKENS = f"""
from configurator.accounts.models import ApiToken, User
from configurator.accounts.tokens import create_token
for place in range(2):
    token, secret = create_token(User.objects.get(), "Test")
    ApiToken.objects.filter(pk=token.pk).update(id={TOKEN_ID} + place)
    print(secret)
"""


class RealRequests:
    def __init__(self, server):
        self._root = f"{server.url}/api/v1/"
        self.headers = {"Authorization": f"Bearer {shell(server.env, _MAKE_TOKENS).split()[0]}"}
        self._serials = count(1)
        self._duties = {
            f"select_{kind.replace('-', '_')}": cycle(selector.examples) for kind, selector in SELECTORS.items()
        }

    def make(self, operation_id):
        """Its path parameters and its body."""
        if operation_id in self._duties:
            return {}, dict(next(self._duties[operation_id]).inputs)
        return self._of_quotes(operation_id) or self._of_files(operation_id) or self._of_people(operation_id)

    def _of_quotes(self, operation_id):
        match operation_id:
            case "create_quote":
                return {}, {"customer": CUSTOMER, "lines": LINES}
            case "get_quote" | "decline_quote":
                return {"token": self._quote()["url"].split("/")[-2]}, {}
            case "accept_quote":
                return {"token": self._quote()["url"].split("/")[-2]}, {"name": "Test Buyer", "order_reference": "PO 1"}
            case "create_draft":
                return {}, {"customer": CUSTOMER, "company": self._company, "lines": [*LINES, FREIGHT]}
            case "get_desk_quote" | "download_desk_pdf" | "send_quote" | "duplicate_quote" | "revise_quote":
                return {"id": self._quote()["id"]}, None
            case "decline_desk_quote":
                return _at_its_version(self._send("GET", f"desk/quotes/{self._quote()['id']}/"))
            case "update_draft" | "issue_quote" | "discard_draft":
                return _at_its_version(self._draft(discount="0"))
            case "ask_approval" | "approve_quote":
                return _at_its_version(self._draft(discount="90"))
            case "export_personal_data" | "erase_personal_data":
                return {}, {"email": CUSTOMER["email"]}
        return None

    def _of_files(self, operation_id):
        match operation_id:
            case "get_article":
                return {"slug": "re-40"}, None
            case "import_prices":
                return {}, {"file": PRICE_FILE, "preview": True}
            case "apply_price_import":
                return {"id": self._preview}, None
            case "export_price_list" | "use_price_list" | "withdraw_price_list":
                return {"id": self._send("GET", "price-lists/")["results"][0]["id"]}, None
            case "create_batch":
                return {}, {"kind": "codes", "text": "RE010040 2"}
            case "download_batch_template":
                return {"kind": "gearmotor"}, None
            case "get_job" | "download_job_file":
                return {"id": self._batch}, None
        return None

    def _of_people(self, operation_id):
        match operation_id:
            case "create_company":
                return {}, {"name": "Example Works"}
            case "get_company" | "update_company" | "delete_company":
                return {"id": self._send("POST", "companies/", json={"name": "Example Works"})["id"]}, {}
            case "invite_user":
                return {}, self._invitation()
            case "get_user" | "update_user":
                return {"id": self._send("POST", "users/", json=self._invitation())["id"]}, {}
            case "revoke_token":
                return {"id": TOKEN_ID + 1}, None
        return {}, {}

    def _quote(self):
        return self._send("POST", "quotes/", json={"customer": CUSTOMER, "lines": LINES[:1]})

    def _draft(self, discount):
        lines = [{"code": "RE010040", "discount": discount}, FREIGHT]
        return self._send("POST", "desk/quotes/", json={"customer": CUSTOMER, "lines": lines})

    def _invitation(self):
        return {"email": f"user{next(self._serials)}@example.com", "company": self._company}

    @cached_property
    def _company(self):
        return self._send("POST", "companies/", json={"name": "First Works"})["id"]

    @cached_property
    def _batch(self):
        return self._finished(self._send("POST", "batches/", json={"kind": "codes", "text": "RE010040 2"}))

    @cached_property
    def _preview(self):
        fields = {"preview": "true", "company": self._company}
        return self._finished(self._send("POST", "price-imports/", data=fields, files={"file": PRICE_FILE}))

    def _finished(self, job):
        wait_until(lambda: self._send("GET", f"jobs/{job['id']}/")["status"] == "done", "the job")
        return job["id"]

    def _send(self, method, path, **options):
        answer = requests.request(method, self._root + path, headers=self.headers, timeout=120, **options)
        assert answer.ok, answer.text
        return answer.json()


def _at_its_version(quote):
    return {"id": quote["id"]}, {"version": quote["version"]}
