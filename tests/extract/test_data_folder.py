from pathlib import Path

import pytest

from extract.errors import ExtractError
from extract.output.folder import write_folder

OLD = {"datapackage.json": '{"name": "linguide"}', "a.csv": "old", "tables/x.tsv": "old"}
NEW = {**OLD, "a.csv": "new", "tables/x.tsv": "new"}


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_text(encoding="utf-8")
        for path in folder.rglob("*")
        if path.is_file()
    }


def test_a_second_run_replaces_the_first_and_leaves_nothing_beside_it(tmp_path):
    write_folder(tmp_path / "data", OLD)
    write_folder(tmp_path / "data", NEW)
    assert contents(tmp_path) == {f"data/{name}": text for name, text in NEW.items()}


def test_other_peoples_files_stay(tmp_path):
    (tmp_path / "notes.txt").write_text("mine", encoding="utf-8")
    write_folder(tmp_path, OLD)
    write_folder(tmp_path, NEW)
    assert contents(tmp_path) == NEW | {"notes.txt": "mine"}


def test_a_file_of_the_same_name_in_a_foreign_folder_is_not_overwritten(tmp_path):
    (tmp_path / "a.csv").write_text("mine", encoding="utf-8")
    with pytest.raises(ExtractError, match="did not make this folder"):
        write_folder(tmp_path, NEW)
    assert contents(tmp_path) == {"a.csv": "mine"}


@pytest.mark.parametrize("method", ["write_bytes", "rename"])
def test_an_interrupted_run_leaves_the_earlier_output_whole(tmp_path, monkeypatch, method):
    write_folder(tmp_path / "data", OLD)
    real, calls = getattr(Path, method), []

    def interrupted_at_second_call(*args):
        calls.append(args)
        if len(calls) == 2:
            raise KeyboardInterrupt
        return real(*args)

    monkeypatch.setattr(Path, method, interrupted_at_second_call)
    with pytest.raises(KeyboardInterrupt):
        write_folder(tmp_path / "data", NEW)
    assert contents(tmp_path) == {f"data/{name}": text for name, text in OLD.items()}
