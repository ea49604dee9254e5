"""A PostgreSQL and a Redis of the run's own, so that it may break them."""

import contextlib
import os
import pwd
import secrets
import shutil
import signal
import subprocess
from pathlib import Path
from typing import Any

import psycopg
import redis

from benchmarks.rig.processes import Process, free_port, until
from service.cli.services.own_broker import server_program


def postgres_programs() -> Path | None:
    on_path = shutil.which("initdb")
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    return Path(on_path).parent if on_path else debian[-1].parent if debian else None


class Postgres(Process):
    def __init__(self, folder: Path) -> None:
        if (programs := postgres_programs()) is None:
            raise SystemExit("PostgreSQL's server programs are needed: initdb is not on PATH.")
        home, port, password = folder / "postgres", free_port(), secrets.token_hex(16)
        home.mkdir(mode=0o700)
        (home / "password").write_text(password)
        user: dict[str, Any] = {"cwd": home}
        if os.geteuid() == 0:  # PostgreSQL will not run as root.
            nobody = pwd.getpwnam("nobody")
            user |= {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
            folder.chmod(0o711)
            for path in home, home / "password":
                os.chown(path, nobody.pw_uid, nobody.pw_gid)
        flags = ["--username=openstope", "--pwfile=password", "--auth=scram-sha-256", "--encoding=UTF8", "--no-sync"]
        subprocess.run(
            [programs / "initdb", "-D", "data", "--locale=C", *flags], check=True, stdout=subprocess.DEVNULL, **user
        )
        command = [str(programs / "postgres"), "-D", "data", "-h", "127.0.0.1", "-p", str(port), "-k", ""]
        super().__init__(command, folder / "postgres.log", **user)
        self.url = f"postgresql://openstope:{password}@127.0.0.1:{port}/postgres"

    def start(self) -> None:
        def answers() -> bool:
            with contextlib.suppress(psycopg.OperationalError), psycopg.connect(self.url):
                return True
            return False

        super().start()
        until(answers, "PostgreSQL")

    def kill(self) -> None:
        """An immediate shutdown: no checkpoint, and crash recovery at the next start."""
        self.child.send_signal(signal.SIGQUIT)
        self.child.wait()


class Redis(Process):
    def __init__(self, folder: Path, *options: str) -> None:
        if (program := server_program()) is None:
            raise SystemExit("Neither valkey-server nor redis-server is on PATH.")
        port, password = str(free_port()), secrets.token_hex(16)
        command = [program, "--bind", "127.0.0.1", "--port", port, "--save", "", "--requirepass", password]
        super().__init__([*command, *options], folder / "redis.log", cwd=folder)
        self.url = f"redis://:{password}@127.0.0.1:{port}/0"
        self.client = redis.Redis.from_url(self.url, retry=None)

    def start(self) -> None:
        def answers() -> bool:
            with contextlib.suppress(redis.RedisError):
                return bool(self.client.ping())
            return False

        super().start()
        until(answers, "Redis")
