"""Of the tensioners that their selector offers, the first that has room and spares the gear unit's shaft."""

from typing import NamedTuple

from calculations.checks import OUR_RULE, Check, Outcome, failed_checks
from calculations.drive_train.pieces import Piece, of_part
from calculations.drive_train.stage import Stage, Tensioning
from calculations.gearboxes.index import Gearing
from calculations.gearboxes.shaft_loads import ShaftLoad, shaft_checks
from calculations.tensioners.advice import ASK_SALES
from calculations.tensioners.assembly import fitting_candidate, missing_candidate
from calculations.tensioners.tension import tension_of
from calculations.tensioners.trial import Trial, distance, trials
from calculations.text import Text
from catalog.specs import Catalog

TENSIONER = Text("Tensioner")
_SHAFT_KEY = "tensioned_overhung_load"

_SHAFT = Text("Overhung load with the tensioner's preload")
_ASSUMED = Text("Assumed for sizing the tensioner")
_NO_TENSION = Text("The tensioner has no place yet, so the pull that its preload adds is not known.")
_NONE_MADE = Check("tensioner", TENSIONER, Outcome.FAIL, ASK_SALES, OUR_RULE)


class Tensioner(NamedTuple):
    """The search needs only the checks, so the candidate is built when its train is shown."""

    tensioning: Tensioning
    trial: Trial | None  # the nearest miss where none fits, if there is one
    shaft: Check | None = None

    @property
    def checks(self) -> list[Check]:
        return [*(self.trial.checks if self.trial else [_NONE_MADE]), *([self.shaft] if self.shaft else [])]

    @property
    def first_failed(self) -> Check | None:
        return next(iter(failed_checks(self.checks)), None)

    @property
    def overloads(self) -> bool:
        return self.shaft is not None and self.shaft.result is Outcome.FAIL

    def piece(self, catalog: Catalog) -> Piece:
        duty, trial = self.tensioning.duty, self.trial
        if trial is None:
            return Piece(None, self.checks, [], ())
        candidate = missing_candidate(duty, trial) if trial.failed else fitting_candidate(duty, trial, catalog, ())
        # The angles that size the element have the same keys as those of the place that it then gets.
        placed = {figure.key for figure in candidate.figures}
        sizing = [
            each._replace(key=f"assumed_{each.key}", label=of_part(_ASSUMED, each.label))
            if each.key in placed
            else each
            for each in self.tensioning.figures()
        ]
        return Piece(candidate, self.checks, [*sizing, *candidate.figures], ())


def tensioner_for(stage: Stage, gearing: Gearing, driver_rpm: float) -> Tensioner | None:
    if stage.first_fault(driver_rpm) or not (tensioning := stage.tensioning(driver_rpm)):
        return None
    fits, misses = [], []
    for trial in trials(tensioning.duty, tensioning.options):
        if trial.failed:
            misses.append(trial)
            continue
        tension = tension_of(tensioning.duty, trial)
        fit = Tensioner(tensioning, trial, shaft_check(stage, gearing, driver_rpm, tension and tension.shaft_load_n))
        if trial.mounting and not trial.cramped and not fit.overloads:
            return fit
        fits.append(fit)
    return min(fits, key=_drawbacks) if fits else Tensioner(tensioning, min(misses, key=distance, default=None))


def shaft_check(stage: Stage, gearing: Gearing, driver_rpm: float, load_n: float | None) -> Check:
    if not load_n:
        return Check(_SHAFT_KEY, _SHAFT, Outcome.UNKNOWN, _NO_TENSION, OUR_RULE, unit="N")
    load = ShaftLoad("", None, load_n, stage.machine.inputs.load_distance_mm, 0)
    [check] = shaft_checks(load, gearing.output_shaft, driver_rpm, 0, gearing.gearbox.source)
    return check._replace(key=_SHAFT_KEY, label=_SHAFT)


def _drawbacks(fit: Tensioner) -> tuple[bool, float]:
    """One with no place comes last: that its pull is not known must not get a train past the shaft's check."""
    excess_n = fit.shaft.required if fit.shaft and fit.overloads else None
    return not (fit.trial and fit.trial.mounting), excess_n or 0
