"""Prints openapi.yaml. Run it with `make openapi`."""

from typing import Any

import yaml

from service.api.app import create_app
from service.settings import Settings


def document() -> dict[str, Any]:
    app = create_app(Settings(database_url="sqlite:///unused", broker_url="redis://localhost"))
    return dict(app.extensions["openstope.spec"].document())


def as_yaml() -> str:
    return yaml.safe_dump(document(), sort_keys=False, allow_unicode=True, width=120)


if __name__ == "__main__":
    print(as_yaml(), end="")
