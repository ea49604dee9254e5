import os

import pytest

from service.settings import BadSetting, Settings, misspelt


@pytest.fixture(autouse=True)
def environment(monkeypatch):
    monkeypatch.setattr(os, "environ", dict(os.environ))


def test_a_setting_is_read_from_its_file_without_the_last_newline(tmp_path):
    (secret := tmp_path / "url").write_text("postgresql://user:secret@host/db\n")
    os.environ["OPENSTOPE_DATABASE_URL_FILE"] = str(secret)
    assert list(misspelt()) == []
    assert {Settings.from_environment().database_url for _ in range(2)} == {"postgresql://user:secret@host/db"}


@pytest.mark.parametrize(
    ("given", "named"),
    [
        ({"QUEUE": "a", "QUEUE_FILE": __file__}, "not both"),
        ({"QUEUE_FILE": f"{__file__}.missing"}, "QUEUE_FILE cannot be read"),
        ({"OIDC_ISSUER": "https://login.example.com"}, "OIDC_AUDIENCE"),
        ({"OIDC_ISSUER": "http://login.example.com", "OIDC_AUDIENCE": "a"}, "OIDC_ISSUER must be"),
        ({"PATH_PREFIX": "stopes/"}, "PATH_PREFIX"),
        ({"PATH_PREFIX": "/v1"}, "PATH_PREFIX"),
        ({"CORS_ORIGINS": "*"}, "CORS_ORIGINS"),
        ({"WEBHOOK_PROXY": "proxy"}, "WEBHOOK_PROXY"),
    ],
)
def test_a_setting_that_cannot_work_is_refused_by_name(given, named):
    os.environ.update({f"OPENSTOPE_{name}": value for name, value in given.items()})
    with pytest.raises(BadSetting, match=named):
        Settings.from_environment()


def test_a_misspelt_setting_is_named_with_the_nearest():
    os.environ.update(OPENSTOPE_RETENTON_DAYS="3", OPENSTOPE_PORT="1")
    [sentence] = misspelt()
    assert "OPENSTOPE_RETENTON_DAYS" in sentence and "mean OPENSTOPE_RETENTION_DAYS?" in sentence
