"""A certificate for the tests' own servers. It signs itself, so it is also the authority to trust."""

import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from tests.support.servers import unavailable


@dataclass(frozen=True)
class Certificate:
    file: Path
    key: Path


def make_certificate(folder, names):
    if not shutil.which("openssl"):
        unavailable("openssl is not on the PATH.")
    made = Certificate(folder / "certificate.pem", folder / "key.pem")
    command = f"openssl req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=test -addext subjectAltName={names}"
    subprocess.run([*command.split(), "-keyout", made.key, "-out", made.file], check=True, capture_output=True)
    return made
