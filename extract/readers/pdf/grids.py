"""Find the grids that crossing rules make, and the merged cells in them."""

from bisect import bisect
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from extract.readers.pdf import tolerances
from extract.readers.pdf.shapes import Box, Rule, Rules

Slot = tuple[int, int]  # row, column

_MOST_SLOTS = 40_000  # more is hatching in a drawing


@dataclass(slots=True)
class Grid:
    xs: list[float]
    ys: list[float]
    first_slot: dict[Slot, Slot]  # the top left slot of the cell that each slot is part of

    @property
    def box(self) -> Box:
        return Box(self.xs[0], self.ys[0], self.xs[-1], self.ys[-1])

    def slot_at(self, box: Box) -> Slot:
        return bisect(self.ys[1:-1], box.middle), bisect(self.xs[1:-1], box.centre)


def find_grids(rules: Rules) -> list[Grid]:
    """Smallest first, so that a table inside a frame keeps its own words."""
    grids = []
    for horizontal, vertical in _networks(rules):
        xs, ys = _positions(vertical, horizontal), _positions(horizontal, vertical)
        if len(xs) > 2 and len(ys) > 2 and len(xs) * len(ys) < _MOST_SLOTS:
            grids.append(Grid(xs, ys, _merge_slots(xs, ys, horizontal, vertical)))
    return sorted(grids, key=lambda grid: grid.box.width * (grid.ys[-1] - grid.ys[0]))


def _networks(rules: Rules) -> Iterator[tuple[list[Rule], list[Rule]]]:
    reach = tolerances.RULE_JOIN_PT
    networks: list[tuple[set[Rule], list[Rule]]] = []
    for upright in rules.vertical:
        met = {
            level
            for level in rules.horizontal
            if upright.start - reach <= level.at <= upright.end + reach
            and level.start - reach <= upright.at <= level.end + reach
        }
        uprights = [upright]
        for network in [network for network in networks if network[0] & met]:
            networks.remove(network)
            met |= network[0]
            uprights += network[1]
        if met:
            networks.append((met, uprights))
    return ((list(levels), uprights) for levels, uprights in networks)


def _positions(rules: list[Rule], crossing: list[Rule]) -> list[float]:
    """Where the rules lie; the ends of the crossing ones close a grid that has no frame."""
    positions = sorted({rule.at for rule in rules})
    start, end = min(rule.start for rule in crossing), max(rule.end for rule in crossing)
    if start < positions[0] - tolerances.SHORTEST_RULE_PT:
        positions.insert(0, start)
    if end > positions[-1] + tolerances.SHORTEST_RULE_PT:
        positions.append(end)
    return positions


def _walls(rules: Iterable[Rule], stops: list[float]) -> set[tuple[float, int]]:
    middles = [(stops[i] + stops[i + 1]) / 2 for i in range(len(stops) - 1)]
    return {(rule.at, i) for rule in rules for i, x in enumerate(middles) if rule.covers(x)}


def _merge_slots(
    xs: list[float], ys: list[float], horizontal: list[Rule], vertical: list[Rule]
) -> dict[Slot, Slot]:
    """Grow each cell to the right and then downwards, so that it stays a rectangle."""
    floors, walls = _walls(horizontal, xs), _walls(vertical, ys)
    height, width = len(ys) - 1, len(xs) - 1
    first_slot: dict[Slot, Slot] = {}
    for row in range(height):
        for column in range(width):
            if (row, column) in first_slot:
                continue
            right, bottom = column + 1, row + 1
            while (
                right < width and (xs[right], row) not in walls and (row, right) not in first_slot
            ):
                right += 1
            while bottom < height and not any(
                (ys[bottom], c) in floors or (c > column and (xs[c], bottom) in walls)
                for c in range(column, right)
            ):
                bottom += 1
            for r in range(row, bottom):
                first_slot.update({(r, c): (row, column) for c in range(column, right)})
    return first_slot
