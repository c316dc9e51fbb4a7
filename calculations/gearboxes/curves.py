"""Reading a limit between the rows of a table."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from typing import NamedTuple

RATED_SPEEDS_RPM = (900, 1400, 2800)
FASTEST_INPUT_RPM = RATED_SPEEDS_RPM[-1]


class Limit(NamedTuple):
    value: float
    lower_bound: bool = False  # the true limit is at least this


class FallingCurve:
    """A limit that never rises along its table: thermal power by ambient, or overhung load by speed."""

    def __init__(self, points: Mapping[int, float | None]) -> None:
        self._places = sorted(points)
        self._values = [points[place] for place in self._places]

    def at(self, place: float) -> Limit | None:
        """Linear between rows, level before the first. Beside a blank, the next figure is a lower bound."""
        after = bisect_left(self._places, place)
        if after == len(self._places):
            return None
        value = self._values[after]
        if value is not None and (after == 0 or self._places[after] == place):
            return Limit(value)
        if value is not None and (earlier := self._values[after - 1]) is not None:
            share = (place - self._places[after - 1]) / (self._places[after] - self._places[after - 1])
            return Limit(earlier + share * (value - earlier))
        return next((Limit(later, lower_bound=True) for later in self._values[after:] if later is not None), None)

    def ceiling_at(self, place: float) -> float | None:
        """What the limit cannot exceed, even where it is not known: the last figure up to `place`."""
        return next(filter(None, reversed(self._values[: bisect_right(self._places, place)])), None)


class TorqueCurve:
    """The rated output torque Mn2 by input speed."""

    def __init__(self, points: Mapping[int, Limit | None]) -> None:
        self._points: dict[float, Limit | None] = {speed: points.get(speed) for speed in {*RATED_SPEEDS_RPM, *points}}
        self.speeds_rpm = tuple(sorted(self._points))
        self.highest_nm = max((point.value for point in points.values() if point), default=0.0)

    def at(self, speed_rpm: float) -> Limit | None:
        """Log-log between tables, the slowest table's figure below it, and nothing above the fastest."""
        if speed_rpm in self._points:
            return self._points[speed_rpm]
        after = bisect_left(self.speeds_rpm, speed_rpm)
        if after == 0:
            return self._points[self.speeds_rpm[0]]
        if after == len(self.speeds_rpm):
            return None
        slow_rpm, fast_rpm = self.speeds_rpm[after - 1 : after + 1]
        slow, fast = self._points[slow_rpm], self._points[fast_rpm]
        if slow is None or fast is None:
            return None
        share = math.log(speed_rpm / slow_rpm) / math.log(fast_rpm / slow_rpm)
        return Limit(slow.value * (fast.value / slow.value) ** share, slow.lower_bound or fast.lower_bound)
