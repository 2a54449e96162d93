"""One dimensioned view as SVG. Shapes are given in millimetres, with x to the right and y down."""

from html import escape

from markupsafe import Markup

_WIDTH, _MOST_HEIGHT = 380, 170
_MARGIN_X, _MARGIN_Y = 62, 56
_FIRST_TIER, _TIER = 20, 22
_ARROW, _BARB = 6, 2
_LABEL_ROOM = 30


class View:
    """The part fills `width` × `height` mm from the origin; dimensions stand in tiers around it."""

    def __init__(self, width: float, height: float) -> None:
        self._scale = min((_WIDTH - 2 * _MARGIN_X) / width, _MOST_HEIGHT / height)
        self._left = (_WIDTH - width * self._scale) / 2
        self._right = _WIDTH - self._left
        self._bottom = _MARGIN_Y + height * self._scale
        self._shapes: list[str] = []
        self._lines: list[str] = []
        self._arrows: list[str] = []
        self._labels: list[str] = []

    def _x(self, x: float) -> int:
        return round(self._left + x * self._scale)

    def _y(self, y: float) -> int:
        return round(_MARGIN_Y + y * self._scale)

    def _path(self, points: tuple[tuple[float, float], ...]) -> str:
        return "M" + " ".join(f"{self._x(x)} {self._y(y)}" for x, y in points)

    def outline(self, kind: str, *points: tuple[float, float]) -> None:
        self._shapes.append(f'<path class="{kind}" d="{self._path(points)}z"/>')

    def box(self, kind: str, x: float, y: float, width: float, height: float) -> None:
        right, bottom = x + width, y + height
        self.outline(kind, (x, y), (right, y), (right, bottom), (x, bottom))

    def centre_line(self, *ends: tuple[float, float]) -> None:
        self._shapes.append(f'<path class="centre" d="{self._path(ends)}"/>')

    def hole(self, x: float, y: float, diameter: float) -> None:
        radius = round(diameter * self._scale / 2)
        self._shapes.append(
            f'<circle class="hole" cx="{self._x(x)}" cy="{self._y(y)}" r="{radius}"/>'
        )

    def horizontal(self, start: float, end: float, at: float, tier: int, label: Markup) -> None:
        """From x = start to end on the part at y = at. Tiers below zero are above the part."""
        x1, x2 = self._x(start), self._x(end)
        y = round(_beside(_MARGIN_Y, self._bottom, tier))
        past = y + (4 if tier > 0 else -4)
        self._lines.append(f"M{x1} {self._y(at)}V{past}M{x2} {self._y(at)}V{past}M{x1} {y}H{x2}")
        self._arrows.append(
            f"M{x1} {y}l{_ARROW} {_BARB}v{-2 * _BARB}zM{x2} {y}l{-_ARROW} {_BARB}v{-2 * _BARB}z"
        )
        middle = (x1 + x2) // 2 if x2 - x1 > _LABEL_ROOM else x1 - _LABEL_ROOM * 2 // 3
        self._labels.append(f'<text x="{middle}" y="{y - 4}">{label}</text>')

    def vertical(self, start: float, end: float, at: float, tier: int, label: Markup) -> None:
        """From y = start to end on the part at x = at. Tiers below zero are left of the part."""
        y1, y2 = self._y(start), self._y(end)
        x = round(_beside(self._left, self._right, tier))
        past = x + (4 if tier > 0 else -4)
        self._lines.append(f"M{self._x(at)} {y1}H{past}M{self._x(at)} {y2}H{past}M{x} {y1}V{y2}")
        self._arrows.append(
            f"M{x} {y1}l{_BARB} {_ARROW}h{-2 * _BARB}zM{x} {y2}l{_BARB} {-_ARROW}h{-2 * _BARB}z"
        )
        place = f"translate({x - 4} {(y1 + y2) // 2})rotate(-90)"
        self._labels.append(f'<text transform="{place}">{label}</text>')

    def svg(self, description: str) -> Markup:
        return Markup(
            f'<svg class="drawing" viewBox="0 0 {_WIDTH} {round(self._bottom + _MARGIN_Y)}" '
            f'role="img" aria-label="{escape(description)}">{"".join(self._shapes)}'
            f'<path class="dimension" d="{"".join(self._lines)}"/>'
            f'<path d="{"".join(self._arrows)}"/>{"".join(self._labels)}</svg>'
        )


def _beside(near: float, far: float, tier: int) -> float:
    distance = _FIRST_TIER + (abs(tier) - 1) * _TIER
    return far + distance + 4 if tier > 0 else near - distance + 6
