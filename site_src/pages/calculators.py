"""A page for each calculator, and the list of them."""

import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from calculators.web.kit import form, packed
from calculators.web.kit.calculator import Calculator
from calculators.web.kit.fields import Picker
from calculators.web.kit.session import Session
from site_src import discovery
from site_src.errors import BuildError
from site_src.options import SOURCE
from site_src.page import File, Page
from site_src.scripts import data_script
from site_src.site import Site

_SCRIPTS = ("python", "picker", "form", "view", "address", "report", "page")


def path_of(name: str) -> str:
    return f"calculators/{name.replace('_', '-')}.html"


def pages(site: Site) -> Iterator[Page | File]:
    calculators = discovery.wanted_calculators(site.options)
    if not calculators:
        return
    for name, calculator in calculators.items():
        with discovery.skipped_in_draft(f"the example of {name}", site.options.draft):
            if site.lang == site.options.languages[0]:
                _try_examples(site, name, calculator)
        yield _page(site, name, calculator)
    yield File("calculators/texts.js", data_script("texts", site.language.strings))
    for table in sorted({table for item in calculators.values() for table in _picked(item)}):
        parts = [[row["id"], row["designation"], row["maker"]] for row in site.data.rows(table)]
        yield File(f"calculators/{table}.js", data_script(table, parts))
    yield _list_page(site, calculators)


def _picked(calculator: Calculator) -> list[str]:
    return sorted({f.table for f in form.leaves(calculator.fields) if isinstance(f, Picker)})


def _try_examples(site: Site, name: str, calculator: Calculator) -> None:
    """Run the cases that the page offers, on just the tables that the browser will get.

    A message at a field is no fault: a user's own data may lack the example's part.
    """
    with tempfile.TemporaryDirectory() as folder:
        for file, text in packed.pack(site.data, calculator.tables, calculator.keep).items():
            Path(folder, file).write_text(text, encoding="utf-8")
        session = Session(calculator, packed.PackedDataset(Path(folder)), site.language)
        for values in [{}, *(preset.values for preset in calculator.presets)]:
            try:
                session.compute(form.as_typed(calculator.fields, values, site.language))
            except packed.TableNotPacked as error:
                raise BuildError(f"calculators/web/{name}: {error}") from error


def _page(site: Site, name: str, calculator: Calculator) -> Page:
    show = site.language.show
    own_style = f"assets/css/calculators/{name}.css"
    spec = {"name": name, **form.describe(calculator, site.language)}
    return Page(
        path_of(name),
        show(calculator.title),
        "calculator.html",
        {"calculator": calculator, "spec": spec},
        description=show(calculator.summary),
        section="calculators",
        menu_order=calculator.order,
        menu_title=show(calculator.short_title),
        keywords=show(calculator.keywords),
        scripts=[
            "calculators/texts.js",
            *(f"calculators/{table}.js" for table in _picked(calculator)),
            *(f"assets/js/calculator/{script}.js" for script in _SCRIPTS),
        ],
        styles=["assets/css/calculator.css", *([own_style] * (SOURCE / own_style).is_file())],
    )


def _list_page(site: Site, calculators: Mapping[str, Calculator]) -> Page:
    return Page(
        "calculators/index.html",
        site.t("form.list.title"),
        "calculator_list.html",
        {"calculators": {path_of(name): item for name, item in calculators.items()}},
        description=site.t("form.list.summary"),
        section="calculators",
        menu_order=-1,
        menu_title=site.t("form.list.all"),
    )
