"""The fewest and narrowest rings that hold a hub on its shaft."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calculations.articles import find_articles
from calculations.problems import InputError
from calculations.result import Figure, Result, shortlist
from calculations.rings.joint import MOST_RINGS, SERIES_FOR, Duty, Joint, join, of_series, strong_joints, torque_seats
from calculations.rings.joint_advice import safety_advice, what_to_change
from calculations.rings.joint_candidate import candidate
from calculations.rings.joint_inputs import JointInputs, completed, running_torque
from calculations.rings.seats import Seat, size_key
from calculations.selector import Example, Selector
from calculations.text import Amount, Formula, Text
from catalog.specs import Catalog
from catalog.specs.rings import Ring


def select(inputs: JointInputs, catalog: Catalog) -> Result:
    inputs = completed(inputs)
    torque_nm, torque = running_torque(inputs)
    duty = Duty(inputs, torque_nm * inputs.factor)
    seats = of_series(torque_seats(catalog).get(size_key(inputs.diameter_mm), []), inputs)
    if inputs.ring:
        named = _named_ring(inputs.ring, inputs, catalog)
        seats = [seat for seat in seats if seat.ring is named]
        inputs = replace(inputs, ring=named.code)
    strong = strong_joints(seats, duty)
    offered = shortlist(_that_differ(strong), is_ok=lambda joint: joint.is_ok, size_of=lambda joint: joint.width_mm)
    advice = [] if offered else list(what_to_change(seats, strong, duty, catalog))
    return Result(
        inputs=inputs,
        figures=[torque, *_design_figures(torque_nm, duty)],
        candidates=[candidate(joint, centred=inputs.centred) for joint in offered],
        rejected=[candidate(joint, centred=inputs.centred) for joint in _nearest_misses(seats, strong, duty)],
        advice=[*advice, *safety_advice(inputs)],
    )


def _design_figures(torque_nm: float, duty: Duty) -> Iterator[Figure]:
    inputs = duty.inputs
    design = Formula("Md = S M = {s} × {m}", s=inputs.factor, m=torque_nm)
    yield Figure("design_torque_nm", Text("Design torque"), duty.design_torque_nm, "Nm", design)
    if inputs.axial_load_n:
        grip = Formula(
            "√((2000 Md / d)² + (S Fa)²) = √((2000 × {m} / {d})² + ({s} × {fa})²)",
            m=duty.design_torque_nm,
            d=inputs.diameter_mm,
            s=inputs.factor,
            fa=inputs.axial_load_n,
        )
        yield Figure("grip_n", Text("Grip needed"), duty.grip_n(inputs.diameter_mm), "N", grip)


def _named_ring(name: str, inputs: JointInputs, catalog: Catalog) -> Ring:
    ring = next((found.spec for found in find_articles(name, catalog) if isinstance(found.spec, Ring)), None)
    if ring is None or ring.series not in SERIES_FOR["either"]:
        message = Text("This is no AN or BN ring. Enter a code such as 0820-030-08, or a name such as BN 30x30.")
        raise InputError.at("ring", message=message, code="invalid")
    if not ring.code:
        message = Text("{ring} has no order code in the catalogue, so it is not offered.", ring=ring.designation)
        raise InputError.at("ring", message=message, code="invalid")
    if size_key(ring.diameter_mm) != size_key(inputs.diameter_mm):
        message = Text(
            "{ring} is for a diameter of {diameter}.", ring=ring.designation, diameter=Amount(ring.diameter_mm, "mm")
        )
        raise InputError.at("ring", "diameter_mm", message=message)
    if ring.series not in SERIES_FOR[inputs.machined_part]:
        message = Text("{ring} needs the other part to be machined.", ring=ring.designation)
        raise InputError.at("ring", "machined_part", message=message)
    return ring


def _that_differ(strong: Sequence[Joint]) -> Iterator[Joint]:
    """The two narrowest of each series, with the fewest rings and with one more; and the first with nothing open."""
    fitting = [joint for joint in strong if not joint.failed]
    first_ok = next((joint for joint in fitting if joint.is_ok), None)
    seen: Counter[tuple[str, int]] = Counter()
    for joint in fitting:
        kind = joint.seat.ring.series, joint.rings
        seen[kind] += 1
        if (seen[kind] <= 2 and joint.rings <= fitting[0].rings + 1) or joint is first_ok:
            yield joint


def _nearest_misses(seats: Sequence[Seat], strong: Sequence[Joint], duty: Duty) -> Iterator[Joint]:
    """For each series, its best joint if that is turned down, or else the one just below it."""
    for series in SERIES_FOR["either"]:
        own = [seat for seat in seats if seat.ring.series == series]
        best = next((joint for joint in strong if joint.seat.ring.series == series), None)
        if best is None:
            if own:
                yield join(own[-1], MOST_RINGS, duty)
        elif best.failed:
            yield best
        elif best.rings > 1:
            yield join(own[-1], best.rings - 1, duty)
        elif narrower := [seat for seat in own if seat.ring.width_mm < best.width_mm]:
            yield join(narrower[-1], 1, duty)


SELECTOR = Selector(
    kind="tolerance-ring",
    title=Text("Tolerance ring"),
    summary=Text("Hold a pulley, gear or fan on its shaft without a key, with the sizes to machine."),
    inputs_class=JointInputs,
    select=select,
    examples=(
        Example(
            Text("A pulley on a motor shaft"),
            {"power_kw": 4.3, "speed_rpm": 1400, "diameter_mm": 30, "safety_factor": 3, "mounting": "centred"},
        ),
        Example(
            Text("A reversing roller that needs two rings"),
            {"torque_nm": 14, "diameter_mm": 25, "reversing": True, "radial_load_n": 1500, "hub_length_mm": 60},
        ),
        Example(
            Text("A fan in damp air, with no groove"),
            {"power_kw": 0.55, "speed_rpm": 2800, "diameter_mm": 14, "mounting": "free", "corrosive": True},
        ),
    ),
    headline=("rings", "rated_torque_nm", "press_in_force_n", "joint_length_mm"),
    not_checked=(
        Text("The catalogue's figures are guides: hardness, finish and any lubricant change the grip. Test the joint."),
        Text("The strength of the shaft, and the stiffness of the hub's wall."),
        Text("Hubs much softer than steel, such as plastics, and running below freezing."),
    ),
)
