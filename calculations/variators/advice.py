"""What to change when no variator fits, or no commercial belt does."""

import math
from collections.abc import Iterator, Sequence

from calculations.text import Amount, Text
from calculations.variators.assembly import Assembly, Duty, speed_range_rpm
from calculations.variators.pairs import Pair


def power_advice(pairs: Sequence[Pair], poles: int) -> Text:
    ratings_kw = [pair.rating.power_kw for pair in pairs if pair.rating]
    if not ratings_kw:
        return Text("No variator of this kind has a rating for {poles} poles. Ask sales.", poles=poles)
    return Text(
        "With {poles} poles the largest variator takes {power}. Use a smaller motor, or a frequency inverter.",
        poles=poles,
        power=Amount(max(ratings_kw), "kW"),
    )


def changes_for(assembly: Assembly, duty: Duty) -> Iterator[Text]:
    """One change for each failed check of a size that is strong enough; together they make it fit."""
    pair, size = assembly.pair, assembly.pair.driven.size
    failed = {check.key for check in assembly.failures}
    if failed & {"min_speed", "max_speed"}:
        low_rpm, high_rpm = speed_range_rpm(pair, duty.motor_rpm)
        yield Text(
            "Size {size} gives {low} to {high} with this motor. Keep the wanted speeds within that. "
            "For slower ones, put a gearbox after the variator or use a motor with more poles.",
            size=size,
            low=Amount(math.ceil(low_rpm), "rpm"),
            high=Amount(math.floor(high_rpm), "rpm"),
        )
    if "motor_shaft" in failed:
        bore = Amount(pair.driver.bore_max_mm, "mm")
        yield Text("Size {size} takes a motor shaft of up to {bore}.", size=size, bore=bore)
    if "driven_shaft" in failed:
        bore = Amount(pair.driven.bore_max_mm, "mm")
        yield Text("Size {size} takes a driven shaft of up to {bore}.", size=size, bore=bore)
    if "clearance" in failed:
        centres_mm = pair.fits[0].centres_mm if pair.fits else pair.least_centres_mm
        yield Text(
            "The pulleys of size {size} do not clear each other. Move the shafts to {centres} apart, or more.",
            size=size,
            centres=Amount(math.ceil(centres_mm), "mm"),
        )


def belt_advice(assembly: Assembly) -> Iterator[Text]:
    if assembly.fit is None and (around := assembly.pair.fits_around(assembly.centres_mm)):
        yield Text(
            "For size {size}, the nearest centres that suit a commercial belt are: {centres}.",
            size=assembly.pair.driven.size,
            centres=tuple(Amount(fit.centres_mm, "mm") for fit in around),
        )
