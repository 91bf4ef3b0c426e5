import subprocess
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def shell():
    def shell(*command, **options):
        result = subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=1200, **options)
        assert result.returncode == 0, result.stdout + result.stderr
        return result.stdout
    return shell


@pytest.fixture(scope="session")
def build(ratchet, plain_build):
    return Path(ratchet).parent


@pytest.fixture(scope="session")
def installed(shell, build, tmp_path_factory):
    prefix = tmp_path_factory.mktemp("prefix")
    shell("cmake", "--install", build, "--prefix", prefix)
    return prefix
