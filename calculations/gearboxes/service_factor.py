"""The gear unit's service factor: given, or proposed from the duty."""

from dataclasses import dataclass
from typing import NamedTuple

from calculations.gearboxes.applications import application_names, applications
from calculations.inputs import choice, number
from calculations.problems import InputError
from calculations.result import Figure
from calculations.text import Amount, Text
from catalog.specs import Catalog, per_catalog

DUTY = Text("Duty and service factor")
USUAL_LOAD_CLASS = "B"

_MILDEST_LOAD_CLASS = "A"
_HIGHEST_INERTIA_RATIO = {"A": 0.3, "B": 3, "C": 10}
_LABEL = Text("Service factor needed")
_PROPOSED = Text(
    "The service factor is a proposal from another maker's table, as Varmec's own graph is not in the data. "
    "Enter your own to override it."
)
_TOO_MUCH_INERTIA = Text("The load's inertia is more than 10 times the motor's: the maker must confirm the unit.")


@dataclass(frozen=True, kw_only=True)
class ServiceInputs:
    service_factor: float | None = number(
        Text("Service factor"),
        help=Text("The reserve for shocks and long hours. Leave it empty and one is proposed from the duty."),
        low=1,
        high=10,
        example=1.5,
        default=None,
        group=DUTY,
    )
    application: str | None = choice(
        Text("Driven machine"),
        help=Text("The nearest match tells how rough the load is."),
        options=application_names,
        default=None,
        group=DUTY,
    )
    load_class: str | None = choice(
        Text("Load class"),
        help=Text("How rough the load is. Moderate shocks are assumed if nothing else tells."),
        options={"A": Text("A: uniform"), "B": Text("B: moderate shocks"), "C": Text("C: heavy shocks")},
        default=None,
        group=DUTY,
    )
    inertia_ratio: float | None = number(
        Text("Inertia ratio"),
        help=Text("The load's moment of inertia at the motor shaft, divided by the motor's own."),
        low=0,
        high=1000,
        example=2,
        default=None,
        group=DUTY,
    )
    hours_per_day: float = number(
        Text("Running time a day"),
        help=Text("Longer hours need more reserve."),
        unit="h",
        low=0.01,
        high=24,
        example=16,
        default=8,
        group=DUTY,
    )
    starts_per_hour: float = number(
        Text("Starts an hour"),
        help=Text("Frequent starts need more reserve."),
        low=0,
        high=3600,
        example=20,
        default=5,
        group=DUTY,
    )

    @property
    def stated_load_class(self) -> str | None:
        """With the default filled in where nothing else tells the duty."""
        told = self.service_factor or self.application or self.inertia_ratio is not None
        return self.load_class or (None if told else USUAL_LOAD_CLASS)


class Service(NamedTuple):
    factor: float
    figure: Figure
    advice: tuple[Text, ...]
    on_request: tuple[Text, ...]


def service_for(inputs: ServiceInputs, catalog: Catalog) -> Service:
    beyond_the_classes = (inputs.inertia_ratio or 0) > _HIGHEST_INERTIA_RATIO["C"]
    on_request = (_TOO_MUCH_INERTIA,) if beyond_the_classes else ()
    load_class = _harshest_class(inputs, catalog)
    if given := inputs.service_factor:
        return Service(
            given, Figure("service_factor", _LABEL, given), _if_low(given, load_class, inputs, catalog), on_request
        )
    proposed = _proposal(load_class, inputs, catalog) if load_class else None
    if not proposed or not load_class:
        message = Text("The table proposes nothing for this duty: enter a service factor.")
        raise InputError.at("service_factor", message=message, code="required")
    working = Text(
        "Proposed for load class {load_class}, {hours} a day and {starts} starts an hour",
        load_class=load_class,
        hours=Amount(inputs.hours_per_day, "h"),
        starts=inputs.starts_per_hour,
    )
    return Service(proposed, Figure("service_factor", _LABEL, proposed, formula=working), (_PROPOSED,), on_request)


def _if_low(given: float, load_class: str | None, inputs: ServiceInputs, catalog: Catalog) -> tuple[Text, ...]:
    """With no class to go by, the hours and starts still set a floor: that of the mildest."""
    usual = _proposal(load_class or _MILDEST_LOAD_CLASS, inputs, catalog)
    if usual is None or given >= usual:
        return ()
    if load_class:
        return (Text("This duty would usually get a service factor of {factor}.", factor=usual),)
    message = Text(
        "At these hours and starts, even a uniform load would usually get a service factor of {factor}.", factor=usual
    )
    return (message,)


def _harshest_class(inputs: ServiceInputs, catalog: Catalog) -> str | None:
    classes = [inputs.stated_load_class]
    if inputs.application:
        classes.append(applications(catalog)[inputs.application].load_class)
    if (ratio := inputs.inertia_ratio) is not None:
        classes.append(next((name for name, highest in _HIGHEST_INERTIA_RATIO.items() if ratio <= highest), "C"))
    return max(filter(None, classes), default=None)


def _proposal(load_class: str, inputs: ServiceInputs, catalog: Catalog) -> float | None:
    table = _table(catalog)
    hours = min((up_to for _, up_to, _ in table if inputs.hours_per_day <= up_to), default=-1)
    starts = max((least for _, _, least in table if inputs.starts_per_hour >= least), default=-1)
    factor = table.get((load_class, hours, starts))
    return max(factor, 1.0) if factor else None


@per_catalog
def _table(catalog: Catalog) -> dict[tuple[str, int, int], float]:
    return {
        (row.load_class, row.up_to_hours_per_day, row.from_starts_per_hour): row.service_factor
        for row in catalog.service_factors
    }
