"""From a wanted line to what the catalogue says about it. Nothing that a caller sends sets a part or a verdict."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _

from calculations.articles import Article, find_articles, made_to_size, order_name
from calculations.gearboxes.designation import NOT_A_DESIGNATION, read_designation
from calculations.problems import Unreadable
from calculations.result import Candidate, Part
from calculations.text import Text
from catalog.current import current_catalog
from configurator.errors import FieldError, Refusal
from configurator.quotes.limits import MOST_LINES, MOST_QUANTITY
from configurator.quotes.models import Line
from configurator.quotes.wanted import ChosenCandidate, WantedLine
from configurator.selection.service import Selection, run_selection, selection_url
from configurator.wording import active_wording


@dataclass(frozen=True, kw_only=True)
class Item:
    wanted: WantedLine  # spelt as the catalogue spells it, so that the same thing always compares equal
    designation: str
    description: Text | str = ""
    parts: Sequence[Part] = ()
    open_points: Sequence[Text] = ()
    proof: tuple[Selection, Candidate] | None = None
    withdrawn: bool = False

    @property
    def selection_url(self) -> str:
        return selection_url(**self.wanted.selection) if self.wanted.selection and not self.withdrawn else ""


def find_items(wanted: Sequence[WantedLine], held: Iterable[tuple[WantedLine, str]] = ()) -> list[Item]:
    """Raise a Refusal that names every bad line.

    `held` are the lines, with their designations, that a draft or basket has already. One of those that the catalogue
    no longer offers is kept and marked, so that it does not stand in the way of other changes.
    """
    if len(wanted) > MOST_LINES:
        raise too_many_lines()
    held = list(held)
    items, errors = [], dict[str, Sequence[FieldError]]()
    for place, line in enumerate(wanted):
        try:
            items.append(find_item(line))
        except Refusal as refusal:
            known_as = next((designation for each, designation in held if each.is_same_item(line)), None)
            if known_as is None or "quantity" in refusal.fields:
                errors.update({f"lines.{place}.{path}": found for path, found in refusal.fields.items()})
            else:
                items.append(Item(wanted=line, designation=known_as, withdrawn=True))
    if errors:
        raise Refusal("invalid", _("Some lines need attention."), errors)
    return items


def items_again(lines: Sequence[Line], wanted: Sequence[WantedLine] | None = None) -> list[Item]:
    """`wanted`, or else the lines themselves, as the catalogue has them today."""
    held = [(line.as_wanted(), line.designation) for line in lines]
    return find_items([line for line, _name in held] if wanted is None else wanted, held)


def find_item(wanted: WantedLine) -> Item:
    if not 1 <= wanted.quantity <= MOST_QUANTITY:
        message = _("Enter a whole number from 1 to %(most)s.") % {"most": MOST_QUANTITY}
        raise refusal_at("quantity", "out_of_range", message)
    if wanted.selection is not None:
        return _selected(wanted, wanted.selection)
    if wanted.code:
        return _article(wanted) or _designated(wanted)
    if not wanted.text:
        raise refusal_at("code", "required", _("Give an order code or a selection."))
    return Item(wanted=wanted, designation=wanted.text)


def refusal_at(path: str, code: str, message: str) -> Refusal:
    return Refusal("invalid", message, {path: [FieldError(code, message)]})


def too_many_lines() -> Refusal:
    return refusal_at("lines", "too_many_lines", _("A quote has %(most)s lines at most.") % {"most": MOST_LINES})


def _selected(wanted: WantedLine, chosen: ChosenCandidate) -> Item:
    try:
        selection = run_selection(chosen["kind"], chosen["inputs"])
    except Refusal as refusal:
        within = "selection" if "kind" in refusal.fields and "kind" not in chosen["inputs"] else "selection.inputs"
        fields = {f"{within}.{name}": errors for name, errors in refusal.fields.items()}
        raise Refusal(refusal.code, refusal.message, fields) from refusal
    candidate = selection.result.find(chosen["candidate"])
    if candidate is None:
        message = _("These inputs do not give that candidate. Run the selection again and choose from its answer.")
        raise refusal_at("selection.candidate", "unknown_candidate", message)
    return selected_item(wanted, selection, candidate)


def selected_item(wanted: WantedLine, selection: Selection, candidate: Candidate) -> Item:
    inputs = {name: list(value) if isinstance(value, tuple) else value for name, value in selection.inputs.items()}
    chosen = ChosenCandidate(kind=selection.selector.kind, inputs=inputs, candidate=candidate.id)
    return Item(
        wanted=replace(wanted, selection=chosen),
        designation=candidate.designation,
        description=candidate.summary,
        parts=candidate.parts,
        proof=(selection, candidate),
    )


def _article(wanted: WantedLine) -> Item | None:
    catalog = current_catalog()
    articles = find_articles(wanted.code, catalog)
    listed = articles[0].part if articles else made_to_size(wanted.code, catalog)
    if listed is None:
        return None
    # Asked for by name, even a bought-in part is the line itself: with no price it is on request, not left out.
    part = listed._replace(bought_in=False)
    if not part.code:
        message = _("%(name)s has no order code and is not offered.") % {"name": part.designation}
        raise refusal_at("code", "not_orderable", message)
    if len(articles) > 1:
        part = part._replace(
            designation=" / ".join(each.part.designation for each in articles), description=Text("One of these")
        )
    return Item(
        wanted=replace(wanted, code=order_name(articles[0], catalog) if len(articles) == 1 else part.code),
        designation=part.designation,
        description=part.description,
        parts=[part],
        open_points=_left_open(articles),
    )


def _left_open(articles: Sequence[Article]) -> list[Text]:
    if len(articles) > 1:
        return [Text("The catalogue gives this code to more than one article. Say which you want when you order.")]
    if any(each.family == "gearboxes" for each in articles):
        return [Text("Ratio, shape and input have to be agreed before the order.")]
    if any(getattr(each.spec, "on_request", False) for each in articles):
        return [Text("This size is made on request.")]
    return []


def _designated(wanted: WantedLine) -> Item:
    try:
        found = read_designation(wanted.code, current_catalog())
    except Unreadable as error:
        if error.code != NOT_A_DESIGNATION:
            raise refusal_at("code", error.code, active_wording().say(error.message)) from error
        message = _("Nothing in the catalogue has the code or designation “%(code)s”.") % {"code": wanted.code}
        raise refusal_at("code", "unknown_code", message) from error
    return Item(
        wanted=replace(wanted, code=found.designation),
        designation=found.designation,
        description=found.description,
        parts=found.parts,
        open_points=found.on_request,
    )
