import pytest
from click.testing import CliRunner

from service.cli.main import openstope
from tests.support.models import CSV


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs a command in this process, in a folder that holds model.csv."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "model.csv").write_bytes(CSV)
    (tmp_path / "options.json").write_text('{"block_size": [10, 10, 10]}')
    return lambda line, **variables: CliRunner().invoke(openstope, line, env=variables, catch_exceptions=False)
