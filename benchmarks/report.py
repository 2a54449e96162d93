"""A measurement with its target and verdict, as one line of text."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median


@dataclass(frozen=True)
class Line:
    name: str
    value: float
    limit: float
    unit: str
    detail: str = ""

    @property
    def holds(self) -> bool:
        return self.value <= self.limit

    def __str__(self) -> str:
        value, limit = f"{self.value:.3g} {self.unit}", f"{self.limit:g} {self.unit}"
        verdict = "holds" if self.holds else "MISSED"
        return f"{self.name:<28}{value:>9}  at most {limit:<7} {verdict:<7}{self.detail}".rstrip()


def _seconds(times: Sequence[float]) -> str:
    spread = f" ({min(times):.3g} to {max(times):.3g})" if len(times) > 1 else ""
    return f"{median(times):.3g} s{spread}"


def ratio(
    name: str, times: Sequence[float], baseline: Sequence[float], limit: float, against: str
) -> Line:
    detail = f"{_seconds(times)} against {_seconds(baseline)} for {against}"
    return Line(name, median(times) / median(baseline), limit, "x", detail)
