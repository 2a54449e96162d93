"""The questions that composing a code asks, each narrowed by the answers before it."""

from collections.abc import Mapping

from calculators.codes import wording
from calculators.codes.spelling import squeezed
from calculators.dataset import Row
from calculators.messages import InputError, Listing, Message, define
from calculators.quantities import parse_quantity

STANDARD = "standard"
"""The answer for a field that is left out of the code."""

Options = Mapping[str, Message | str]

_NOT_SOLD = define("compose-not-sold", "“{given}” is not sold with the rest. Choose from: {sold}.")
_NEEDED = define("compose-needed", "This code needs a value here.")
_NOT_WHOLE = define("compose-not-whole", "Enter a whole number from 1 to {most}.")
_OUT_OF_RANGE = define("compose-out-of-range", "Enter a length above 0 and up to {most} mm.")
NOTHING = define("compose-nothing", "The data has no order codes for {name}.")


class Asker:
    """Answers from `given`. A choice that is not given takes its first option."""

    def __init__(self, given: Mapping[str, object]) -> None:
        self.given = {name: value for name, value in given.items() if value not in (None, "")}
        self.offers: dict[str, Options] = {}
        self.answers: dict[str, object] = {}

    def accepts(self, name: str, answer: str) -> bool:
        return squeezed(str(self.given.get(name, answer))) == squeezed(answer)

    def pick(self, name: str, options: Options, default: str | None = None) -> str:
        if not options:
            raise InputError(name, NOTHING(name=wording.FIELDS[name.replace("_", "-")]))
        self.offers[name] = options
        answer = default or next(iter(options))
        if name in self.given:
            matching = [option for option in options if self.accepts(name, option)]
            if not matching:
                given = str(self.given[name])[:40]
                raise InputError(name, _NOT_SOLD(given=given, sold=Listing(options)))
            answer = matching[0]
        self.answers[name] = answer
        return answer

    def option(self, name: str, rows: Mapping[str, Row], optional: bool = False) -> str:
        """A code out of rows of `options`; "" where the field is left out or has no rows."""
        if not rows:
            return ""
        options: dict[str, Message | str] = {}
        if optional or "" in rows:
            options[STANDARD] = wording.meaning(STANDARD)
        for code, row in rows.items():
            words = wording.meaning(row["meaning"] or code)
            labelled = wording.CLASS_WITH(name=code, detail=words) if code else words
            options[code or STANDARD] = labelled
        answer = self.pick(name, options)
        return "" if answer == STANDARD else answer

    def length(self, name: str, most: float) -> float:
        length = self._number(name, "mm")
        if not 0 < length <= most:
            raise InputError(name, _OUT_OF_RANGE(most=most))
        return length

    def whole(self, name: str, most: int, default: int | None = None) -> int:
        if default is not None and name not in self.given:
            self.answers[name] = default
            return default
        number = self._number(name, "")
        if not 1 <= number <= most or number != int(number):
            raise InputError(name, _NOT_WHOLE(most=most))
        self.answers[name] = int(number)
        return int(number)

    def _number(self, name: str, unit: str) -> float:
        if name not in self.given:
            raise InputError(name, _NEEDED())
        given = self.given[name]
        number = given if isinstance(given, int | float) else parse_quantity(str(given), unit, name)
        self.answers[name] = number
        return number
