"""The record kept while one carriage is rated: figures used, margins, and what was found."""

from calculators.axis import notices
from calculators.axis.guides import Guide
from calculators.engineering import Figure
from calculators.messages import Message


class Sheet:
    """`failures` make a result fail, `doubts` leave it unverified, and `notes` only inform."""

    def __init__(self) -> None:
        self.failures: list[Message] = []
        self.doubts: list[Message] = []
        self.notes: list[Message] = []
        self.figures: dict[tuple[Guide, str], Figure] = {}
        self.margins: dict[str, float] = {}
        self.life_is_upper_bound = False

    def need(self, guide: Guide, figure: Figure) -> float | None:
        """The value of a figure without which the result cannot be verified."""
        if self._record(guide, figure) and figure.value is None:
            name = notices.FIGURE_NAMES[figure.name]
            self.doubts.append(notices.MISSING(part=guide.name, figure=name))
        return figure.value

    def limit(self, guide: Guide, figure: Figure) -> float | None:
        """The value of a limit; one that the catalog does not print only gets a note."""
        if figure.value is None:
            self.notes.append(notices.NOT_PRINTED(figure=notices.FIGURE_NAMES[figure.name]))
        else:
            self._record(guide, figure)
        return figure.value

    def keeps(self, name: str, available: float, wanted: float) -> bool:
        """Whether `available` covers `wanted`. Their ratio is the margin for this limit."""
        if wanted > 0:
            margin = available / wanted
            self.margins[name] = min(margin, self.margins.get(name, margin))
        return available >= wanted

    def _record(self, guide: Guide, figure: Figure) -> bool:
        if (guide, figure.name) in self.figures:
            return False
        self.figures[guide, figure.name] = figure
        # "No preload" is printed in words or as a dash; its zero needs no warning.
        plain = figure.value is None or (figure.value == 0 and figure.name.startswith("preload"))
        if figure.source and figure.source.status in notices.BY_STATUS and not plain:
            name = notices.FIGURE_NAMES[figure.name]
            self.notes.append(notices.BY_STATUS[figure.source.status](part=guide.name, figure=name))
        return True
