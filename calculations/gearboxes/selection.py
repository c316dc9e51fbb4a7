"""The selection that the gearmotor and the reducer share."""

from collections.abc import Iterator

from calculations.gearboxes.advice import advice_when_nothing_fits
from calculations.gearboxes.candidates import candidate_of
from calculations.gearboxes.duty import Duty, duty_of
from calculations.gearboxes.inputs import GearInputs, GearmotorInputs
from calculations.gearboxes.search import Search, Trial
from calculations.mechanics import power_from_torque_kw, torque_from_power_nm
from calculations.motors import is_sold_as
from calculations.result import Figure, Result
from calculations.text import Amount, Formula, Text
from catalog.specs import Catalog

NOT_CHECKED = (
    Text("Starting and braking: the motor's starting torque, run-up time and permitted starts an hour."),
    Text("The motor's own derating for heat, altitude or an inverter."),
    Text("Shaft diameters, keys and fixing dimensions, which are not in the data."),
)

_NEXT_SIZE = Text("Next size up")
_FIRST_PROVEN = Text("Smallest with every check passed")
_TWO_POLES = Text("Two-pole motors are advised for intermittent duty only: four poles run cooler and quieter.")
_RATIO = Text("Ratio wanted")
_OUTPUT_POWER = Text("Power at the output")
_DESIGN_TORQUE = Text("Design torque")
_DESIGN_TORQUE_BEFORE_LOSSES = Text("Design torque, before the gear losses")


def select(inputs: GearInputs, catalog: Catalog) -> Result:
    duty = duty_of(inputs, catalog)
    search = Search(duty)
    offered = search.offered()
    misses = search.misses(offered)
    advice = [] if offered else advice_when_nothing_fits(duty, misses)
    return Result(
        inputs=duty.inputs,
        figures=list(_figures(duty)),
        candidates=[candidate_of(trial, duty, tags) for trial, tags in _tagged(offered)],
        rejected=[candidate_of(trial, duty) for trial in misses],
        advice=[*advice, *advice_on(duty)],
    )


def advice_on(duty: Duty) -> list[Text]:
    """What to watch, whichever unit is chosen."""
    inputs = duty.inputs
    runs_hot = isinstance(inputs, GearmotorInputs) and inputs.poles == 2 and not inputs.intermittent
    return [*_about_the_motor(duty), *([_TWO_POLES] if runs_hot else []), *duty.service.advice]


def _about_the_motor(duty: Duty) -> Iterator[Text]:
    if not (asked_kw := duty.inputs.power_kw):
        return
    drive = duty.drives[0]
    if drive.frame and drive.frame_assumed:
        yield Text(
            "Your motor is assumed to have IEC frame {frame}, like the standard one of its power. "
            "Enter the frame if its plate gives another.",
            frame=drive.frame,
        )
    if drive.standard and not is_sold_as(asked_kw, drive.power_kw):
        yield Text(
            "The catalogue has no motor of {asked} with {poles} poles. "
            "The next larger one, of {power}, is supplied, and the gear unit is sized for it.",
            asked=Amount(asked_kw, "kW"),
            poles=drive.standard.poles,
            power=Amount(drive.power_kw, "kW"),
        )


def _tagged(offered: list[Trial]) -> Iterator[tuple[Trial, list[Text]]]:
    larger = next((trial for trial in offered if trial.headline_nm > offered[0].headline_nm), None)
    proven = next((trial for trial in offered if trial.all_pass), None)
    for trial in offered:
        tags = [_NEXT_SIZE] if trial is larger else []
        yield trial, [*tags, _FIRST_PROVEN] if trial is proven and trial is not offered[0] else tags


def _figures(duty: Duty) -> Iterator[Figure]:
    n1, n2, fs = duty.input_speed_rpm, duty.output_speed_rpm, duty.service.factor
    yield duty.service.figure
    yield Figure("ratio", _RATIO, n1 / n2, "", Formula("i = n1 / n2 = {n1} / {n2}", n1=n1, n2=n2))
    if torque_nm := duty.output_torque_nm:
        power = Formula("P2 = Mr2 n2 / 9550 = {m} × {n2} / 9550", m=torque_nm, n2=n2)
        yield Figure("output_power_kw", _OUTPUT_POWER, power_from_torque_kw(torque_nm, n2), "kW", power)
        design = Formula("Mc2 = Mr2 FS = {m} × {fs}", m=torque_nm, fs=fs)
        yield Figure("design_torque_nm", _DESIGN_TORQUE, torque_nm * fs, "Nm", design)
    else:
        power_kw = duty.drives[0].power_kw
        design = Formula("Mc2 = 9550 P FS / n2 = 9550 × {p} × {fs} / {n2}", p=power_kw, fs=fs, n2=n2)
        design_nm = torque_from_power_nm(power_kw, n2) * fs
        yield Figure("design_torque_nm", _DESIGN_TORQUE_BEFORE_LOSSES, design_nm, "Nm", design)
