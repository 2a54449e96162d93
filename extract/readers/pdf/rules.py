"""Find the rules of a page, whether drawn as lines, thin rectangles or many short pieces."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise

from pdfminer.layout import LTCurve

from extract.readers.pdf import tolerances
from extract.readers.pdf.content import turn
from extract.readers.pdf.shapes import Box, Rule, Rules

_STRAIGHT_PT = 0.8


def find_rules(paths: list[LTCurve], direction: int) -> Rules:
    found = Rules()
    shades: dict[str, list[Box]] = defaultdict(list)
    strokes: list[tuple[LTCurve, Box]] = []
    for path in paths:
        xs, ys = zip(
            turn(path.x0, path.y0, direction), turn(path.x1, path.y1, direction), strict=True
        )
        box = Box(min(xs), min(ys), max(xs), max(ys))
        thin = min(box.width, box.bottom - box.top) <= tolerances.RULE_THICKNESS_PT
        if path.fill and not thin and not _is_white(path.non_stroking_color):
            shades[str(path.non_stroking_color)].append(box)
        if path.stroke or (path.fill and thin):
            strokes.append((path, box))
    for path, box in strokes:
        if _shows(path, box, shades):
            _add(found, path, box, direction)
    edges = [edge for boxes in shades.values() for edge in _outer_edges(boxes)]
    return Rules(merge(found.horizontal), merge(found.vertical), merge(edges))


def _shows(path: LTCurve, box: Box, shades: dict[str, list[Box]]) -> bool:
    """A white rule shows only on a shade; a strip of a shade's own colour is a cell's padding."""

    def touches(boxes: Iterable[Box], reach: float = 1.0) -> bool:
        return any(min(box.shared_width(b), box.shared_height(b)) >= -reach for b in boxes)

    colour = path.stroking_color if path.stroke else path.non_stroking_color
    if _is_white(colour):
        # A cell's side padding may be painted in strips too thin to count as shades.
        return any(touches(boxes, tolerances.RULE_THICKNESS_PT) for boxes in shades.values())
    strip = not path.stroke and min(box.width, box.bottom - box.top) > tolerances.HAIRLINE_PT
    return not (strip and touches(shades.get(str(colour), ())))


def _is_white(colour: object) -> bool:
    parts = colour if isinstance(colour, tuple | list) else (colour,)
    if not parts or not all(isinstance(part, int | float) for part in parts):
        return False
    return all(part < 0.01 if len(parts) == 4 else part > 0.99 for part in parts)


def _add(rules: Rules, path: LTCurve, box: Box, direction: int) -> None:
    height = box.bottom - box.top
    if min(box.width, height) <= tolerances.RULE_THICKNESS_PT:
        if box.width >= height:
            rules.horizontal.append(Rule(box.middle, box.left, box.right))
        if height >= box.width:
            rules.vertical.append(Rule(box.centre, box.top, box.bottom))
        return
    points = [turn(x, y, direction) for x, y in path.pts]
    if len(points) == 4 and set(points) == {
        (x, y) for x in (box.left, box.right) for y in (box.top, box.bottom)
    }:
        points.append(points[0])
    for (x0, y0), (x1, y1) in pairwise(points):
        if abs(y1 - y0) <= _STRAIGHT_PT:
            rules.horizontal.append(Rule(y0, min(x0, x1), max(x0, x1)))
        elif abs(x1 - x0) <= _STRAIGHT_PT:
            rules.vertical.append(Rule(x0, min(y0, y1), max(y0, y1)))


def _outer_edges(boxes: list[Box]) -> Iterator[Rule]:
    """Word processors paint a cell line by line, so only edges where the colour ends count."""
    by_height: dict[int, list[Box]] = defaultdict(list)
    for box in boxes:
        for band in range(int(max(box.top, -2e4) // 10), int(min(box.bottom, 2e4) // 10) + 1):
            by_height[band].append(box)
    for box in boxes:
        for edge, beyond in ((box.top, box.top - 0.3), (box.bottom, box.bottom + 0.3)):
            if not any(other.holds(box.centre, beyond) for other in by_height[int(beyond // 10)]):
                yield Rule(edge, box.left, box.right)


def merge(strokes: Iterable[Rule]) -> list[Rule]:
    """Snap parallel strokes together and join those that continue each other."""
    groups: list[list[Rule]] = []
    for stroke in sorted(strokes, key=lambda stroke: stroke.at):
        if groups and stroke.at - groups[-1][0].at <= tolerances.RULE_SNAP_PT:
            groups[-1].append(stroke)
        else:
            groups.append([stroke])
    rules: list[Rule] = []
    for group in groups:
        at = (group[0].at + group[-1].at) / 2
        joined: list[Rule] = []
        for stroke in sorted(group, key=lambda stroke: stroke.start):
            if joined and stroke.start - joined[-1].end <= tolerances.RULE_JOIN_PT:
                joined[-1] = Rule(at, joined[-1].start, max(joined[-1].end, stroke.end))
            else:
                joined.append(Rule(at, stroke.start, stroke.end))
        rules += joined
    return [rule for rule in rules if rule.end - rule.start >= tolerances.SHORTEST_RULE_PT]
