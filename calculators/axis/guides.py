"""A carriage to be rated, from a catalog or typed in, and the figures that apply to it."""

from typing import NamedTuple

from calculators.axis.model import CustomGuide, GuideChoice
from calculators.dataset import Dataset, Row, Source
from calculators.engineering import Figure, Safer, lookup, safer_value
from calculators.messages import InputError, define

REFERENCE_SERIES = {"series": "compact-line"}
"""Its catalog lends the factors that apply to every make alike."""

_BALL_EXPONENT, _ROLLER_EXPONENT = 3.0, 10 / 3
_UNITS = {"_n": "N", "_nm": "N·m", "_mm": "mm", "_m_s": "m/s", "_m_s2": "m/s²", "_c": "°C"}
_FLOATING = ("floating", "floating-tilting")

_NO_GUIDE = define("axis-no-guide", "Name a carriage, or give custom ratings.")
_NOT_SOLD = define("axis-preload-not-sold", "{part} is sold with {sold}, not with “{preload}”.")
_NO_CLASSES = define("axis-no-preload-classes", "No preload classes are known for {part}.")
_OTHER_PRELOAD = define("axis-preload-conflict", "The order code {code} already means {preload}.")
_CANNOT_FLOAT = define("axis-cannot-float", "{part} is not a slider for a floating rail.")
_NO_PARTNER = define("axis-no-partner", "No floating slider matches {part}; name one.")


class Guide:
    def __init__(self, data: Dataset, row: Row, method: str) -> None:
        self.data, self.row, self.method = data, row, method
        self.id: str | None = row["id"]
        self.name: str = row["designation"]
        self.exponent = _ROLLER_EXPONENT if row["rolling_element"] == "roller" else _BALL_EXPONENT
        self.basis_km = 50 if row["rating_basis_km"] == 50 else 100
        self.floats = row.get("guidance") in _FLOATING
        self._sources = data.sources("carriages", self.id) if self.id else {}
        self._figures: dict[tuple[str, Safer], Figure] = {}
        self._rules: dict[tuple[object, ...], Figure] = {}
        rows = data.find("preloads", carriage_id=self.id) if self.id else []
        self.preloads = {row["preload"]: row for row in sorted(rows, key=lambda r: r["preload"])}

    def figure(self, column: str, safer: Safer = min) -> Figure:
        """A column of `carriages`; if it is suspect, the safer of its printed and likely value."""
        if (column, safer) not in self._figures:
            source = self._sources.get(column)
            unit = next(unit for ending, unit in _UNITS.items() if column.endswith(ending))
            value = safer_value(self.row.get(column), source, safer)
            self._figures[column, safer] = Figure(column, value, unit, source)
        return self._figures[column, safer]

    def rule(
        self,
        quantity: str,
        condition: str = "",
        *,
        table: str = "factors",
        preload: str | None = None,
        safer: Safer = min,
    ) -> Figure:
        """A figure of the engineering tables; its value is None if the catalog prints none."""
        key = (quantity, condition, preload, safer)
        if key not in self._rules:
            self._rules[key] = lookup(
                self.data,
                table,
                quantity,
                self.row,
                preload=preload,
                conditions=[condition],
                safer=safer,
            ) or Figure(quantity, None, "", None)
        return self._rules[key]

    def preload_force(self, preload: str | None, safer: Safer = max) -> Figure:
        row = self.preloads.get(preload)
        source = Source.of(row) if row else None
        force = safer_value(row["force_n"], source, safer) if row else None
        return Figure("preload-force", force, "N", source)

    def can_float(self) -> bool:
        rails = self.data.find("carriage_rails", carriage_id=self.id)
        return self.floats or any(rail["caveat"] == "radial-only" for rail in rails)


class Setup(NamedTuple):
    """A carriage in one preload class, with the slider for the floating rails if there are any."""

    guide: Guide
    preload: str | None
    floating: Guide | None = None


def _known(data: Dataset) -> dict[str, Guide]:
    return {}


def catalog_guide(data: Dataset, row: Row) -> Guide:
    known = data.cached(_known)
    if row["id"] not in known:
        series = data.get("series", row["series"])
        known[row["id"]] = Guide(data, row, series["method"] if series else "iso")
    return known[row["id"]]


def custom_guide(data: Dataset, custom: CustomGuide) -> Guide:
    """Typed-in ratings, as a row. The dynamic ones stay on the basis they were given for."""
    row = {
        **custom._asdict(),
        "id": None,
        "series": "",
        "designation": custom.name or "guide.custom",
        "rating_basis_km": custom.basis_km,
        f"c{custom.basis_km}_n": custom.c_n,
    }
    return Guide(data, row, "iso")


def floating_partner(guide: Guide) -> Guide | None:
    """The strongest slider of the same size and roller layout that runs in a floating rail."""
    if guide.can_float():
        return guide
    kinship = {column: guide.row[column] for column in ("series", "size", "shape", "rollers")}
    layout = str(guide.id).rpartition("-")[2]
    kin = [catalog_guide(guide.data, row) for row in guide.data.find("carriages", **kinship)]
    partners = [
        other for other in kin if str(other.id).endswith(f"-{layout}") and other.can_float()
    ]
    return max(partners, key=lambda other: other.row["c0_n"] or 0, default=None)


def setup_of(data: Dataset, choice: GuideChoice) -> Setup:
    """What the `[guide]` table names."""
    if choice.custom:
        return Setup(custom_guide(data, choice.custom), None)
    if not choice.carriage:
        raise InputError("guide.carriage", _NO_GUIDE())
    from calculators.parts import find_carriage  # `select` never needs the order codes.

    part = find_carriage(data, choice.carriage, "guide.carriage")
    guide = catalog_guide(data, part.carriage)
    preload = part.preload or next(iter(guide.preloads), None)
    if choice.preload:
        if part.preload and part.preload.upper() != choice.preload.upper():
            message = _OTHER_PRELOAD(code=choice.carriage, preload=part.preload)
            raise InputError("guide.preload", message)
        preload = part.preload or sold_preload(guide, choice.preload, "guide.preload")
    if not choice.floating or guide.method != "rollon":
        return Setup(guide, preload)
    if choice.floating is True:
        partner = floating_partner(guide)
        if partner is None:
            raise InputError("guide.floating", _NO_PARTNER(part=guide.name))
    else:
        row = find_carriage(data, str(choice.floating), "guide.floating").carriage
        partner = catalog_guide(data, row)
        if not partner.can_float():
            raise InputError("guide.floating", _CANNOT_FLOAT(part=partner.name))
    return Setup(guide, preload, partner)


def sold_preload(guide: Guide, typed: str, place: str) -> str:
    for preload in guide.preloads:
        if preload.upper() == typed.strip().upper():
            return str(preload)
    if not guide.preloads:
        raise InputError(place, _NO_CLASSES(part=guide.name))
    sold = ", ".join(guide.preloads)
    raise InputError(place, _NOT_SOLD(part=guide.name, sold=sold, preload=typed))
