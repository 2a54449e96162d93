"""The site in Chromium, against stock Pyodide and against Material's own search."""

import shutil
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from itertools import count
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.bare_mkdocs import run_bare_mkdocs
from benchmarks.bench import Bench
from benchmarks.report import Line, ratio
from benchmarks.timing import in_turns
from site_src.runtime import npm
from site_src.server import LOOPBACK
from tests.chromium import system_chromium

_PROBES = Path(__file__).with_name("probes.js")
_PATIENCE_MS = 180_000
_WINDOW_OPENS_MS = 1000
_AXIS_PAGE = "en/calculators/axis.html"
_MASS_FIELD = 'input[name$="kg"]'
_READY = "#calculator[data-state=ready]"
_QUERY = "preload"
# A response within a tenth of a second is felt as immediate.
_LONGEST_STALL_MS = 100
_STOCK_PAGE = """<!doctype html><link rel="icon" href="data:,"><body><script type="module">
import { loadPyodide } from "./pyodide.mjs";
const pyodide = await loadPyodide();
document.body.insertAdjacentHTML("beforeend", `<p id="sum-${pyodide.runPython("1 + 1")}">`);
</script>"""


class _Handler(SimpleHTTPRequestHandler):
    # With another type, the browser could not compile WebAssembly while it arrives.
    extensions_map = {  # noqa: RUF012
        ".wasm": "application/wasm",
        ".mjs": "text/javascript",
        ".js": "text/javascript",
    }

    def log_message(self, format: str, *args: object) -> None:
        pass


@contextmanager
def _served(folder: Path) -> Iterator[str]:
    with ThreadingHTTPServer((LOOPBACK, 0), partial(_Handler, directory=str(folder))) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://{LOOPBACK}:{server.server_port}"
        finally:
            server.shutdown()


@contextmanager
def _chromium() -> Iterator[Browser]:
    no_network = f"--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE {LOOPBACK}"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=system_chromium(), args=[no_network])


@contextmanager
def _opened(browser: Browser, address: str, awaited: str) -> Iterator[Page]:
    """The page in a new profile, so that nothing comes from a cache."""
    with browser.new_context() as context:
        context.set_default_timeout(_PATIENCE_MS)
        context.add_init_script(f"{_PROBES.read_text(encoding='utf-8')}probe.watch({awaited!r});")
        page = context.new_page()
        # Opening a window keeps Chromium busy for a while, and that is no part of the page.
        page.wait_for_timeout(_WINDOW_OPENS_MS)
        page.goto(address, wait_until="commit")
        page.wait_for_function("window.probe?.appearedAt", polling=100)
        yield page


def _seconds_until(browser: Browser, address: str, awaited: str) -> float:
    with _opened(browser, address, awaited) as page:
        return float(page.evaluate("probe.appearedAt")) / 1000


def _stock_pyodide(bench: Bench) -> Path:
    folder = bench.fresh("pyodide")
    shutil.copytree(npm.packages() / "pyodide", folder)
    (folder / "index.html").write_text(_STOCK_PAGE, encoding="utf-8")
    return folder


def first_result(bench: Bench) -> Iterator[Line]:
    axis = (bench.site / _AXIS_PAGE).as_uri()
    with _served(_stock_pyodide(bench)) as stock, _chromium() as browser:
        times, baseline = in_turns(
            bench.runs(7),
            lambda: _seconds_until(browser, axis, "[data-result=life_km]"),
            lambda: _seconds_until(browser, stock, "#sum-2"),
        )
    yield ratio("first result, cold", times, baseline, 0.6, "stock Pyodide")


def ranking(bench: Bench) -> Iterator[Line]:
    axis = (bench.site / _AXIS_PAGE).as_uri()
    masses = count(31)
    answers = []

    def rank_for_a_new_mass(page: Page) -> float:
        timed = page.evaluate("args => probe.edit(...args)", [_MASS_FIELD, str(next(masses))])
        answers.append(timed["answer"] / 1000)
        return float(timed["ranking"]) / 1000

    with (
        _served(_stock_pyodide(bench)) as stock,
        _chromium() as browser,
        _opened(browser, axis, _READY) as page,
    ):
        times, baseline = in_turns(
            bench.runs(7),
            lambda: rank_for_a_new_mass(page),
            lambda: _seconds_until(browser, stock, "#sum-2"),
        )
        stall = _longest_stall_ms(page)
    whole = f"stock Pyodide; {median(answers[1:]):.3g} s with the sizing before it"
    yield ratio("ranking, warm", times, baseline, 0.1, whole)
    yield Line("longest stall while typing", stall, _LONGEST_STALL_MS, "ms")


def _longest_stall_ms(page: Page) -> float:
    """Type at several paces, so that keys arrive during every part of the computing."""
    field = page.locator(_MASS_FIELD).first
    page.evaluate("probe.startHeartbeat()")
    for pause_ms in (60, 150, 300, 600):
        field.select_text()
        field.press_sequentially("142.75", delay=pause_ms)
    page.wait_for_selector(_READY)
    return float(page.evaluate("probe.longestGap"))


def search(bench: Bench) -> Iterator[Line]:
    english = next(pages for pages in bench.pages if pages.name == "en")
    material = bench.fresh("material")
    run_bare_mkdocs(english, material, ["search"])
    # Material's search does not start from file:// without a script from the internet.
    with _served(bench.site) as ours, _served(material) as theirs, _chromium() as browser:
        query = f"search.html?q={_QUERY}"
        times, baseline = in_turns(
            bench.runs(5),
            lambda: _seconds_until(browser, f"{ours}/en/{query}", "a[data-search-hit]"),
            lambda: _seconds_until(browser, f"{theirs}/{query}", ".md-search-result__link"),
        )
    yield ratio("first search hit, cold", times, baseline, 0.4, "Material's search")
