"""How time and memory grow with ten times the carriages."""

from collections.abc import Callable, Iterator
from statistics import median

from benchmarks.bench import Bench
from benchmarks.generated import CATALOG_ID, write_catalog
from benchmarks.report import Line, ratio
from benchmarks.timing import Command, linguide, usage

_MOST_GROWTH = 12
# The checks know the findings of real carriages only, so they may answer no.
_EXIT_CODES = {"check": (0, 1)}


def _extract(bench: Bench, times: int) -> Command:
    recipes = write_catalog(bench.data(times), bench.fresh("recipes"))
    out = bench.fresh("extracted")
    return linguide("extract", "--recipes", recipes, "--only", CATALOG_ID, "--out", out)


def _reading(*words: str) -> Callable[[Bench, int], Command]:
    return lambda bench, times: linguide(*words, "--json", "--data", bench.data(times))


def _select(bench: Bench, times: int) -> Command:
    return _reading("select", str(bench.axis))(bench, times)


def _build(bench: Bench, times: int) -> Command:
    # The first build fills the cache, and must not be the one that is measured.
    out = bench.fresh(f"{bench.site.name}-scaled")
    return linguide("build", "--data", bench.data(times), "--out", out)


COMMANDS: dict[str, Callable[[Bench, int], Command]] = {
    "extract": _extract,
    "check": _reading("check"),
    "equivalents": _reading("equivalents", "bshp-steel-fns-25"),
    "select": _select,
    "build": _build,
}


def tenfold(name: str, bench: Bench) -> Iterator[Line]:
    codes = _EXIT_CODES.get(name, (0,))
    rounds = [
        [usage(COMMANDS[name](bench, times), codes) for times in (1, 10)]
        for _ in range(bench.runs(1 if name == "build" else 3))
    ]
    few, many = zip(*rounds, strict=True)
    seconds = [run.seconds for run in many], [run.seconds for run in few]
    yield ratio(f"tenfold {name}, time", *seconds, _MOST_GROWTH, "a tenth")
    large, small = (median(run.megabytes for run in runs) for runs in (many, few))
    detail = f"{large:.0f} MB against {small:.0f} MB for a tenth"
    yield Line(f"tenfold {name}, memory", large / small, _MOST_GROWTH, "x", detail)
