"""Input that cannot be used."""

from typing import NamedTuple

from calculations.text import Text


class Problem(NamedTuple):
    field: str
    # Stable, for programs: required, not_a_number, ambiguous_number, wrong_unit, out_of_range, invalid_choice,
    # invalid, unknown_field, or conflict for fields that contradict each other.
    code: str
    message: Text


class InputError(ValueError):
    """Each message says what is allowed."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__("; ".join(f"{problem.field}: {problem.message}" for problem in problems))
        self.problems = problems

    @classmethod
    def at(cls, *fields: str, message: Text, code: str = "conflict") -> "InputError":
        """One message, shown at each of the fields that could mend it."""
        return cls(*(Problem(field, code, message) for field in fields))


class Unreadable(ValueError):
    """One value that cannot be read, before it is known which field it was meant for."""

    def __init__(self, code: str, message: Text) -> None:
        super().__init__(str(message))
        self.code = code
        self.message = message
