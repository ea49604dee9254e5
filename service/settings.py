"""Every setting, read from OPENSTOPE_* environment variables. docs/operations.md describes them."""

import difflib
import ipaddress
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from importlib import metadata
from pathlib import Path
from typing import Any

from environs import Env, EnvError
from marshmallow import validate

from service.runtime.cores import cores
from service.runtime.redis_address import BadAddress, RedisAddress

PREFIX = "OPENSTOPE_"
VERSION = metadata.version("openstope")
FOLDER_SCHEME = "folder://"  # Only for `serve` to tell its own parts where their queue is.
Network = ipaddress.IPv4Network | ipaddress.IPv6Network

FILE_SUFFIX = "_FILE"
OTHER_NAMES = ("HOST", "PORT", "DATA_DIR", "URL", "API_KEY")  # The command line reads these itself.
FORMS = {
    "path_prefix": (r"(?!/(v1|static|docs)(/|$))(/\w[\w.~-]*)+", "/stopes, and not start with /v1, /static or /docs."),
    "cors_origins": (r"https?://[\w.:\[\]-]+", "https://plan.example.com, with commas between several."),
    "oidc_issuer": (r"https://\S+|http://(localhost|127\.0\.0\.1)([:/]\S*)?", "https://login.example.com/realms/mine"),
    "webhook_proxy": (r"http://([^\s/@]+@)?[\w.:\[\]-]+:\d{1,5}/?", "http://user:password@proxy:3128"),
}


class BadSetting(Exception):
    pass


@dataclass(frozen=True)
class Settings:
    database_url: str = field(default="", repr=False)
    broker_url: str = field(default="", repr=False)
    queue: str = "openstope"
    allow_anonymous: bool = False
    log_level: str = "info"
    log_format: str = "auto"
    api_processes: int = 2
    keepalive_seconds: int = 75
    drain_seconds: float = 5.0
    stop_seconds: float = 20.0
    worker_slots: int = max(1, cores() // 4)
    nice_solves: bool = True
    path_prefix: str = ""
    cors_origins: str = ""

    oidc_issuer: str = ""
    oidc_audience: str = ""
    oidc_tenant_claim: str = "tenant"
    oidc_role_claim: str = "roles"
    oidc_writer_role: str = "writer"
    oidc_reader_role: str = "reader"

    max_upload_bytes: int = 4 * 2**30
    max_unpacked_bytes: int = 8 * 2**30
    max_json_bytes: int = 128 * 2**20
    max_json_depth: int = 32
    max_cells: int = 50_000_000
    max_grid_blocks: int = 200_000_000
    max_time_limit: float = 7 * 86400.0
    max_threads: int = 64
    solve_memory_mb: int = 8192
    read_memory_mb: int = 6144
    large_reads: int = 2
    max_queued_jobs: int = 10_000
    max_running_jobs: int = 0
    max_stored_bytes: int = 0
    max_study_runs: int = 200
    requests_per_second: int = 2000

    lease_seconds: float = 20.0
    max_attempts: int = 5
    retention_days: float = 0.0
    webhook_allow: str = ""
    webhook_timeout: float = 15.0
    webhook_proxy: str = field(default="", repr=False)

    @classmethod
    def from_environment(cls) -> "Settings":
        read_files()
        env, values = Env(), dict[str, Any]()
        try:
            for setting in fields(cls):
                name = PREFIX + setting.name.upper()
                if os.environ.get(name):
                    values[setting.name] = getattr(env, type(setting.default).__name__)(name, validate=_rule(setting))
            settings = cls(**values)
            settings.allowed_networks()
            settings._check_addresses()
        except EnvError as error:
            raise BadSetting(str(error)) from None
        if not settings.queue_folder():
            settings.refuse_other_brokers()
        return settings

    def _check_addresses(self) -> None:
        if bool(self.oidc_issuer) != bool(self.oidc_audience):
            raise BadSetting(f"Set both {PREFIX}OIDC_ISSUER and {PREFIX}OIDC_AUDIENCE, or neither.")
        values = {name: [getattr(self, name)] for name in FORMS} | {"cors_origins": self.allowed_origins()}
        for name, (pattern, example) in FORMS.items():
            if not all(re.fullmatch(pattern, value, re.ASCII) for value in values[name] if value):
                raise BadSetting(f"{PREFIX}{name.upper()} must be like {example}")

    def allowed_origins(self) -> list[str]:
        return [part.strip().lower() for part in self.cors_origins.split(",") if part.strip()]

    def refuse_other_brokers(self) -> None:
        """An operator's broker is always a Redis."""
        if self.broker_url:
            self.redis_address()

    def redis_address(self) -> RedisAddress:
        try:
            return RedisAddress.parse(self.broker_url)
        except BadAddress as error:
            raise BadSetting(f"{PREFIX}BROKER_URL {error}") from None

    def queue_folder(self) -> Path | None:
        """The folder that holds the queue, if no Redis does."""
        in_folder = self.broker_url.startswith(FOLDER_SCHEME)
        return Path(self.broker_url.removeprefix(FOLDER_SCHEME)) if in_folder else None

    def allowed_networks(self) -> list[Network]:
        try:
            return [ipaddress.ip_network(part.strip(), False) for part in self.webhook_allow.split(",") if part.strip()]
        except ValueError as error:
            raise BadSetting(f"{PREFIX}WEBHOOK_ALLOW takes addresses and CIDR ranges: {error}") from None

    def require(self, *names: str) -> None:
        if unset := [PREFIX + name.upper() for name in names if not getattr(self, name)]:
            raise BadSetting(f"Set {' and '.join(unset)}. To run with no set-up, use `openstope serve`.")


def _names() -> list[str]:
    return [PREFIX + name for name in (*(setting.name.upper() for setting in fields(Settings)), *OTHER_NAMES)]


def read_files() -> None:
    """The value takes the file's place in the environment, so child processes need not be able to read that."""
    for name in _names():
        if path := os.environ.get(name + FILE_SUFFIX):
            if os.environ.get(name):
                raise BadSetting(f"Set {name} or {name}{FILE_SUFFIX}, and not both.")
            try:
                os.environ[name] = Path(path).read_text().strip()
            except (OSError, ValueError) as error:
                raise BadSetting(f"{name}{FILE_SUFFIX} cannot be read: {error}") from None
            del os.environ[name + FILE_SUFFIX]


def misspelt() -> Iterator[str]:
    """A sentence for each variable that has our prefix and is no setting."""
    for name in sorted(os.environ):
        if name.startswith(PREFIX) and name.removesuffix(FILE_SUFFIX) not in _names():
            nearest = difflib.get_close_matches(name, _names(), n=1, cutoff=0.8)
            yield f"{name} is no setting, and was ignored." + (f" Did you mean {nearest[0]}?" if nearest else "")


def _rule(setting: Any) -> validate.Validator | None:
    choices = {"log_level": ("debug", "info", "warning", "error"), "log_format": ("auto", "json", "text")}
    if setting.name in choices:
        return validate.OneOf(choices[setting.name])
    may_be_zero = not setting.default or setting.name == "drain_seconds"
    return validate.Range(0, min_inclusive=may_be_zero) if type(setting.default) in (int, float) else None
