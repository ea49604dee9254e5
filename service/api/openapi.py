"""Prints openapi.yaml. Run it with `make openapi`."""

from typing import Any

import yaml

from service.api.server.app import unconnected_app


def document() -> dict[str, Any]:
    return dict(unconnected_app().extensions["openstope.spec"].document())


def as_yaml() -> str:
    return yaml.safe_dump(document(), sort_keys=False, allow_unicode=True, width=120)


if __name__ == "__main__":
    print(as_yaml(), end="")
