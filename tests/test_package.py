"""The package as others get it: its Python names, and a wheel used outside the checkout."""

import json
import os
import subprocess
import sys
import zipfile

import pandas as pd
import pytest

import linguide


def test_every_public_name_loads():
    assert {"table", "size", "decode", "rail"} <= set(linguide.__all__)
    assert all(callable(getattr(linguide, name)) for name in linguide.__all__)
    assert not hasattr(linguide, "nothing")


def test_tables_are_typed_and_unknown_is_not_zero():
    carriages = linguide.carriages().set_index("id")
    assert tuple(carriages.loc["sbm-07", ["size", "c50_n"]]) == ("07", 880)
    assert pd.isna(carriages.loc["sbi-45-fl", "m0_pitch_nm"])
    assert carriages.loc["rollon-rag18-3", "m0_roll_nm"] == 0
    assert carriages["ball_chain"].sum() == 134


def test_every_table_is_a_dataframe(root):
    assert set(linguide.tables()) == {path.stem for path in (root / "data").glob("*.csv")}
    with pytest.raises(KeyError, match="carriages"):
        linguide.table("carriage")


def test_a_wheel_extracts_builds_and_shows_outside_the_checkout(root, tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, root]
    subprocess.run(build, check=True, capture_output=True)
    installed = tmp_path / "installed"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(installed)

    def python(*words):
        environment = {**os.environ, "PYTHONPATH": str(installed)}
        done = subprocess.run(
            [sys.executable, *words], cwd=tmp_path, env=environment, capture_output=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout.decode()

    assert str(installed) in python("-c", "from linguide.paths import DATA; print(DATA)")
    python("-m", "linguide", "extract", "--out", "mine")
    assert (tmp_path / "mine/carriages.csv").read_bytes() == (
        root / "data/carriages.csv"
    ).read_bytes()
    python("-m", "linguide", "build", "--lang", "fr", "--only", "life")
    assert (tmp_path / "site/fr/calculators/life.html").is_file()
    assert json.loads(python("-m", "linguide", "show", "sbi-25-fl", "--json"))["c50_n"] == 31500
