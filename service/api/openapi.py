"""Prints openapi.yaml. Run it with `make openapi`."""

import yaml

from service.api.app import create_app
from service.settings import Settings


def as_yaml() -> str:
    app = create_app(Settings(database_url="sqlite:///unused", broker_url="redis://localhost"))
    return yaml.safe_dump(app.extensions["openstope.spec"].document(), sort_keys=False, allow_unicode=True, width=120)


if __name__ == "__main__":
    print(as_yaml(), end="")
