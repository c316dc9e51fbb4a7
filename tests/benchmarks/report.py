"""What a benchmark reports, and how it is printed."""

from typing import NamedTuple


class Row(NamedTuple):
    work: str
    measured: float
    target: float | None
    unit: str
    note: str = ""

    @property
    def missed(self):
        return self.target is not None and self.measured > self.target

    def __str__(self):
        target = "" if self.target is None else f"{self.target:g} {self.unit}"
        verdict = "" if self.target is None else "MISSED" if self.missed else "met"
        return f"{self.work:<58}{self.measured:>9.2f} {self.unit:<8}{target:>11}  {verdict:<7}{self.note}".rstrip()


HEADING = f"{'Work':<58}{'Measured':>9}{'At most':>20}"
