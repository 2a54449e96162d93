"""What the README, the docs and `--help` show must work."""

import doctest
import importlib
import re
import shlex
from pathlib import Path

import pytest

from linguide import cli

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = {
    name: importlib.import_module(f"linguide.commands.{name.replace('-', '_')}").EXAMPLE
    for name in cli.command_names()
}
# These need the user's own files or run for long; their own tests run them.
PARSED_ONLY = {"build", "serve", "extract", "tables", "draft", "diff"}


def shown_commands():
    texts = [page.read_text(encoding="utf-8") for page in PAGES] + list(EXAMPLES.values())
    lines = re.findall(r"(?m)^ *linguide ([a-z-]+(?: .*)?)$", "\n".join(texts))
    return sorted({re.split(r" +[#>]", line)[0] for line in lines if line.split()[0] in EXAMPLES})


@pytest.mark.parametrize("line", shown_commands())
def test_a_command_that_is_shown_runs(run, tmp_path, monkeypatch, line):
    words = shlex.split(line)
    if words[0] in PARSED_ONLY or "--data" in words or "--file" in words:
        assert callable(cli.parser_for(words[0]).parse_args(words).run)
        return
    monkeypatch.chdir(tmp_path)
    Path("axis.toml").write_text(run("preset", "gantry-two-rails").out, encoding="utf-8")
    outcome = run(*words)
    assert outcome.code in {0, 1}, outcome.err
    assert outcome.out


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_command_has_an_example_and_a_line_in_the_manual(run, name):
    assert f"example:\n  linguide {name}" in run(name, "--help").out
    assert re.search(rf"`{name}[ `]", (ROOT / "docs/commands.md").read_text(encoding="utf-8"))


@pytest.mark.parametrize("page", ["README.md", "docs/commands.md"])
def test_python_examples(page):
    result = doctest.testfile(str(ROOT / page), module_relative=False, encoding="utf-8")
    assert result.attempted
    assert not result.failed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
