import os
import subprocess
import sys

import pytest

from farepool import City, ReadOptions, Simulation


@pytest.fixture(scope="session")
def city():
    return City.named("chengdu-like", ReadOptions.defaults().window("17:00", "17:20"))


@pytest.fixture(scope="session")
def simulation(city):
    return Simulation.of(city).vehicles(20).policy("fixed:0.3")


@pytest.fixture
def python(tmp_path):
    """Runs a script in a new process, in an empty folder, with some variables changed."""

    def run(code, **variables):
        (tmp_path / "script.py").write_text(code)
        return subprocess.run(
            [sys.executable, "script.py"],
            cwd=tmp_path,
            env=os.environ | variables,
            capture_output=True,
            text=True,
            timeout=300,
        )

    return run
