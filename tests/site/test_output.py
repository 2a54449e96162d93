"""Putting a built site in place loses nothing."""

from pathlib import Path

import pytest

from site_src.building import output
from site_src.errors import BuildError


def publish(out, inputs, **files):
    with output.workspace(out) as work:
        (work / "site/en").mkdir(parents=True)
        for name, text in files.items():
            (work / "site/en" / name).write_text(text, encoding="utf-8")
        output.publish(work / "site", out, inputs)


def contents(out):
    names = set(output.file_names(out)) - {output.RECORD}
    return {name: (out / name).read_text(encoding="utf-8") for name in names}


def test_a_rebuild_drops_its_own_old_files_and_keeps_everyone_elses(tmp_path):
    out = tmp_path / "site"
    publish(out, "1", old="a", both="a")
    (out / ".git").mkdir()
    for name in ("CNAME", ".git/HEAD", "en/notes"):
        (out / name).write_text("mine", encoding="utf-8")
    publish(out, "2", both="b")
    assert contents(out) == {"en/both": "b"} | dict.fromkeys(
        ("CNAME", ".git/HEAD", "en/notes"), "mine"
    )
    assert list(tmp_path.iterdir()) == [out]


def test_an_empty_folder_is_filled_in_place(tmp_path):
    identity = tmp_path.stat().st_ino
    publish(tmp_path, "1", page="a")
    assert contents(tmp_path) == {"en/page": "a"}
    assert tmp_path.stat().st_ino == identity


def test_a_folder_of_other_files_is_refused_untouched(tmp_path):
    (tmp_path / "index.html").write_text("mine", encoding="utf-8")
    with pytest.raises(BuildError, match="did not build"):
        publish(tmp_path, "1", page="a")
    assert contents(tmp_path) == {"index.html": "mine"}


def test_a_failure_in_the_last_step_puts_the_earlier_site_back(tmp_path, monkeypatch):
    out = tmp_path / "out"
    publish(out, "1", page="a")
    rename = Path.rename

    def failing(path, target):
        if path.name == "site":
            raise PermissionError("in use")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", failing)
    with pytest.raises(PermissionError):
        publish(out, "2", page="b")
    assert contents(out) == {"en/page": "a"}


def test_a_site_is_current_only_with_the_same_inputs_and_all_its_files(tmp_path):
    publish(tmp_path, "1", page="a")
    assert output.is_current(tmp_path, "1")
    assert not output.is_current(tmp_path, "2")
    (tmp_path / "en/page").unlink()
    assert not output.is_current(tmp_path, "1")
