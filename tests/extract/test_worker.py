"""A second process changes how long the extraction takes, and nothing else."""

import multiprocessing
import os
from functools import partial

import pytest

from extract import catalogs, worker
from extract.errors import ExtractError
from extract.recipe_format.loading import load_recipe
from tests.extract.test_pipeline import differing_files

START_METHODS = [m for m in ("fork", "spawn") if m in multiprocessing.get_all_start_methods()]
# The test runner has threads of its own, which is why the product would not fork here.
pytestmark = pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning")


@pytest.fixture(params=START_METHODS)
def start_method(request, monkeypatch):
    monkeypatch.setattr(worker, "_can_fork", lambda: request.param == "fork")


def test_the_task_runs_in_another_process_that_is_gone_afterwards(start_method):
    with worker.in_worker(os.getpid) as result:
        pid = result()
    assert pid != os.getpid()
    assert pid not in [child.pid for child in multiprocessing.active_children()]


def test_an_error_is_raised_here_and_the_worker_says_nothing(start_method, tmp_path, capfd):
    (tmp_path / "broken.toml").write_text("[catalog", encoding="utf-8")
    task = partial(load_recipe, tmp_path / "broken.toml")
    with worker.in_worker(task) as result, pytest.raises(ExtractError, match="not valid TOML"):
        result()
    assert capfd.readouterr().err == ""


def test_the_task_runs_here_if_no_process_can_be_started(start_method, monkeypatch):
    def refuse(_):
        raise OSError("no more processes")

    monkeypatch.setattr(multiprocessing.process.BaseProcess, "start", refuse)
    with worker.in_worker(os.getpid) as result:
        assert result() == os.getpid()


def test_one_core_and_a_spawned_worker_give_the_same_files_and_notices(run, monkeypatch, tmp_path):
    monkeypatch.setattr(worker, "_can_fork", lambda: False)
    monkeypatch.setattr(catalogs, "_LEAST_BYTES_FOR_WORKER", 0)
    editions = "--only", "rexroth-compact-line.fr", "--only", "rexroth-compact-line.it"
    outcomes = []
    for name, second_core in (("one", False), ("two", True)):
        monkeypatch.setattr(catalogs, "has_second_core", partial(bool, second_core))
        outcomes.append(run("extract", *editions, "--out", tmp_path / name))
    assert [outcome.code for outcome in outcomes] == [0, 0]
    assert outcomes[0].err == outcomes[1].err
    assert differing_files(tmp_path / "one", tmp_path / "two") == []
