import pytest
from click.testing import CliRunner

from service.cli.main import openstope
from tests.support.models import CSV


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs a command in this process, in a folder that holds model.csv."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    (tmp_path / "model.csv").write_bytes(CSV)
    (tmp_path / "options.json").write_text('{"block_size": [10, 10, 10]}')
    return lambda line, **variables: CliRunner().invoke(openstope, line, env=variables, catch_exceptions=False)


@pytest.fixture
def service_notices(service):
    """The variables with which a command sees the shared service, as its user's other commands would."""
    return {"XDG_STATE_HOME": service.process.options["env"]["XDG_STATE_HOME"]}
