import ast
import sys

import pytest

OURS = {"extract", "calculators", "site_src", "linguide"}


def imported_by(folder):
    names = set()
    for path in folder.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                names |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                names.add(node.module)
    return {name.partition(".")[0] for name in names}


@pytest.mark.parametrize(
    ("layer", "allowed"), [("extract", {"extract"}), ("site_src", {"site_src", "calculators"})]
)
def test_a_layer_imports_only_those_below_it(root, layer, allowed):
    assert imported_by(root / layer) & OURS == allowed


def test_calculators_need_only_the_standard_library(root):
    assert imported_by(root / "calculators") - sys.stdlib_module_names == {"calculators"}
