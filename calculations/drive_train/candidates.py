"""A train as one candidate: the parts, checks, figures and notes of all its pieces."""

from collections.abc import Iterator, Sequence

from calculations.drive_train.pieces import of_part
from calculations.drive_train.remarks import fitted_centres, open_points, remarks_on, travel_stop
from calculations.drive_train.shafts import Schematic, Shaft, shafts_of
from calculations.drive_train.tensioner import TENSIONER
from calculations.drive_train.train import RING, Train
from calculations.drive_train.variable_speed import VARIATOR
from calculations.gearboxes.candidates import candidate_of
from calculations.gearboxes.configuration import OrderedMotor
from calculations.result import Candidate, Figure, candidate_id
from calculations.text import Amount, Text

_GEAR_UNIT = Text("Gear unit")
_MOTOR_POWER = Text("Motor power")
_MARGIN = Text("Gear unit's reserve")
_SPEED_ERROR = Text("Speed against the wanted one")
_SLOWEST = Text("Slowest speed of the load")
# The shafts' own figures say these, or nobody sizing a whole drive needs them.
_GEAR_FIGURES_LEFT_OUT = {"output_speed_rpm", "speed_error_pct", "required_power_kw", "motor_kw", "weight_kg"}
_TENSIONER_FIGURES_LEFT_OUT = {"torque_nm", "belt_length_mm", "chain"}


def candidate_of_train(train: Train, tags: Sequence[Text] = (), notes: Sequence[Text] = ()) -> Candidate:
    gear = candidate_of(train.gear, train.duty)
    variator = train.variation.piece.candidate if train.variation else None
    tensioner, ring = (piece.candidate if piece else None for piece in (train.tensioner_piece, train.ring))
    names = (VARIATOR, variator), (_GEAR_UNIT, gear), (TENSIONER, tensioner), (RING, ring)
    named = [(name, each) for name, each in names if each]
    pieces = [each for _, each in named]
    motor = OrderedMotor(train.motor, train.machine.motor_type) if train.variation else None
    shafts = shafts_of(train)
    stop, centres = travel_stop(train), fitted_centres(train)
    return Candidate(
        id=candidate_id(train.motor.designation if motor else "", gear.id, train.stage.name),
        designation=" + ".join([*([motor.designation] if motor else []), *(each.designation for each in pieces)]),
        summary=_summary(train),
        parts=[
            *([motor.part(atex=False)] if motor else []),
            *(part for each in pieces for part in each.parts),
            *train.stage.parts(),
        ],
        checks=train.checks,
        figures=_unique([*_own_figures(train, shafts), *_piece_figures(train, gear), *stop.figures, *centres.figures]),
        notes=[
            *notes,
            *remarks_on(train),
            *stop.notes,
            *(of_part(name, note) for name, each in named for note in each.notes),
        ],
        on_request=[
            *open_points(train),
            *(motor.open_points() if motor else ()),
            *(point for each in pieces for point in each.on_request),
        ],
        mounting=[*centres.notes, *(of_part(name, step) for name, each in named for step in each.mounting)],
        accessories=[part for each in pieces for part in each.accessories],
        tags=tags,
        drawings=lambda: [
            Schematic(tuple(_links(train, gear, variator)), tuple(shafts)),
            *(drawing for each in pieces for drawing in each.drawings()),
        ],
    )


def _summary(train: Train) -> Text:
    stage = train.stage
    values = {"power": Amount(train.motor.power_kw, "kW"), "speed": Amount(train.load_rpm, "rpm", 1)}
    if stage.element == "chain":
        return Text(
            "Drive of {power} for {speed}, with sprockets of {driver} and {driven} teeth",
            driver=stage.driver,
            driven=stage.driven,
            **values,
        )
    if stage.element:
        driver, driven = Amount(stage.driver, "mm"), Amount(stage.driven, "mm")
        return Text(
            "Drive of {power} for {speed}, with pulleys of {driver} and {driven}",
            driver=driver,
            driven=driven,
            **values,
        )
    return Text("Drive of {power} for {speed}, coupled directly to the load", **values)


def _own_figures(train: Train, shafts: list[Shaft]) -> Iterator[Figure]:
    inputs = train.machine.inputs
    yield Figure("motor_kw", _MOTOR_POWER, train.motor.power_kw, "kW")
    for shaft in shafts:
        yield from shaft.figures
    if inputs.variator:
        yield Figure("slowest_load_speed_rpm", _SLOWEST, train.load_rpm * inputs.slowest_speed_pct / 100, "rpm")
    else:
        error_pct = 100 * (train.load_rpm / train.machine.load.speed_rpm - 1)
        yield Figure("speed_error_pct", _SPEED_ERROR, error_pct, "%", decimals=1)
    yield Figure("margin_pct", _MARGIN, 100 * (train.tensioned_margin - 1), "%", decimals=0)


def _piece_figures(train: Train, gear: Candidate) -> Iterator[Figure]:
    for figure in gear.figures:
        if figure.key not in _GEAR_FIGURES_LEFT_OUT:
            yield figure._replace(label=of_part(_GEAR_UNIT, figure.label))
    yield from train.variation.piece.figures if train.variation else ()
    yield from train.stage.figures()
    if piece := train.tensioner_piece:
        yield from (figure for figure in piece.figures if figure.key not in _TENSIONER_FIGURES_LEFT_OUT)
    yield from train.ring.figures if train.ring else ()


def _unique(figures: list[Figure]) -> list[Figure]:
    """Of two with one key the later is kept."""
    return list({figure.key: figure for figure in figures}.values())


def _links(train: Train, gear: Candidate, variator: Candidate | None) -> Iterator[tuple[str, str]]:
    yield "motor", train.motor.designation
    if train.machine.inputs.variator:
        yield "variator", variator.designation if variator else ""
    yield "gearbox", f"{gear.parts[0].designation}, i {train.gearing.row.ratio:.2f}"
    if train.stage.element:
        yield train.machine.inputs.final_drive, train.stage.name
    yield train.machine.inputs.load, ""
