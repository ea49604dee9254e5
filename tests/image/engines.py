"""Two ways to build docker/Dockerfile and run what it makes: Docker, or buildah where no engine answers.

Both run containers on the host's network, so that they reach the check's own servers on loopback.
"""

import json
import os
import re
import secrets
import shutil
import signal
import subprocess
import sys
import tomllib
from dataclasses import dataclass, field
from pathlib import Path

from benchmarks.rig.processes import ROOT, Process
from tests.support.servers import unavailable

DOCKERFILE = ROOT / "docker/Dockerfile"
LONGEST_STEP = 1800  # Seconds.

# What Python's slim image has, and the Dockerfile or a wheel may count on.
BASE_PACKAGES = "python3-venv,python-is-python3,passwd,libstdc++6,ca-certificates,netbase,tzdata"
STAND_IN = """FROM scratch
ADD root.tar /
ENV PATH=/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin LANG=C.UTF-8 PIP_NO_INDEX=1 PIP_FIND_LINKS=/wheels
"""
WRITABLE = ("/home/openstope", "/var/cache/openstope", "/var/tmp", "/run/lock")  # By the image's user, beside /tmp.


@dataclass(frozen=True)
class Role:
    """One container, as Compose or the chart describes it."""

    arguments: list[str]
    environment: dict[str, str]
    mounts: dict[str, Path] = field(default_factory=dict)  # Read-only, by their paths in the container.
    probe: list[str] | None = None

    def flags(self):
        settings = [f"--env={name}={value}" for name, value in self.environment.items()]
        return [*settings, *(f"--volume={source}:{path}:ro" for path, source in self.mounts.items()), "--cap-drop=ALL"]


def run(*command, **options):
    """What it printed."""
    words = [str(word) for word in command]
    options |= {"stdin": subprocess.DEVNULL, "capture_output": True, "text": True, "timeout": LONGEST_STEP}
    done = subprocess.run(words, **options)
    assert done.returncode == 0, f"{' '.join(words)}\n{done.stdout[-4000:]}\n{done.stderr[-4000:]}"
    return done.stdout.strip()


def choose(folder):
    try:
        subprocess.run(["docker", "version"], check=True, capture_output=True, timeout=60)
    except (OSError, subprocess.SubprocessError):
        if not (os.geteuid() == 0 and shutil.which("buildah") and shutil.which("mmdebstrap")):
            unavailable("No Docker engine answers. Without one, this needs root, buildah and mmdebstrap.")
        return Buildah(folder)
    return Docker()


class Docker:
    def __init__(self):
        self.tag = f"openstope-check-{secrets.token_hex(4)}"

    def build(self):
        run("docker", "build", "--file", DOCKERFILE, "--tag", self.tag, ROOT)

    def size(self):
        return int(run("docker", "image", "inspect", "--format={{.Size}}", self.tag))

    def start(self, name, role, log):
        confined = ["--init", "--read-only", "--volume=/tmp", "--security-opt=no-new-privileges:true"]
        flags = [f"--name={self.tag}-{name}", f"--label={self.tag}", "--network=host", *confined, *role.flags()]
        process = Process(["docker", "run", *flags, self.tag, *role.arguments], log)
        process.start()
        return process

    def inside(self, name, role):
        """The words to put before a command, to run it in this container."""
        return ["docker", "exec", f"{self.tag}-{name}"]

    def terminate(self, name, process):
        run("docker", "kill", "--signal=TERM", f"{self.tag}-{name}")

    def close(self):
        if containers := run("docker", "ps", "--all", "--quiet", f"--filter=label={self.tag}").split():
            run("docker", "rm", "--force", "--volumes", *containers)
        subprocess.run(["docker", "rmi", self.tag], capture_output=True)  # A failed build has left none.


class Buildah:
    """It needs no registry, daemon or cgroup. Its store is its own, so the stand-in never passes for the real base."""

    tag = "openstope"

    def __init__(self, folder):
        self.folder = folder
        self.buildah = ["buildah", f"--root={folder / 'store'}", f"--runroot={folder / 'state'}"]

    def build(self):
        (base,) = set(re.findall(r"^FROM (\S+)", DOCKERFILE.read_text(), re.MULTILINE))
        python, suite = re.fullmatch(r"python:([\d.]+)-slim-(\w+)", base).groups()
        build = [*self.buildah, "build", "--isolation=chroot", "--pull-never"]
        run(*build, "--tag", base, self._stand_in(suite))
        run(*build, f"--volume={self._wheels(python)}:/wheels:ro", "--file", DOCKERFILE, "--tag", self.tag, ROOT)

    def _stand_in(self, suite):
        context = self.folder / "base"
        context.mkdir()
        (context / "Dockerfile").write_text(STAND_IN)
        # mmdebstrap ignores the host's apt settings, which say how Debian is reached from here.
        reach = re.findall(r'^Acquire::(?:https?::|Check-).* ".+";$', run("apt-config", "dump"), re.MULTILINE)
        apt = [f"--aptopt={line}" for line in ['Acquire::Retries "5";', *reach]]
        # In a mount namespace of its own, it leaves nothing mounted if it is killed.
        flags = ["--mode=unshare", "--variant=essential", f"--include={BASE_PACKAGES}", *apt]
        flags += [f"--dpkgopt=path-exclude=/usr/share/{unused}/*" for unused in ("doc", "info", "locale")]
        run("mmdebstrap", *flags, suite, context / "root.tar", env=os.environ | {"TMPDIR": str(self.folder)})
        return context

    def _wheels(self, python):
        wheels, project = self.folder / "wheels", tomllib.loads((ROOT / "pyproject.toml").read_text())
        wanted = [*project["build-system"]["requires"], *project["project"]["dependencies"]]
        wanted.append("async-timeout")  # redis needs it before Python 3.11.3, as in Debian 12. pip goes by our own.
        flags = ["--only-binary=:all:", f"--python-version={python}", f"--constraint={ROOT / '.ci/constraints.txt'}"]
        run(sys.executable, "-m", "pip", "download", "--quiet", *flags, f"--dest={wheels}", *wanted)
        return wheels

    def size(self):
        manifest = json.loads(self._inspect()["Manifest"])
        return sum(layer["size"] for layer in manifest["layers"])

    def _inspect(self):
        return json.loads(run(*self.buildah, "inspect", "--type=image", self.tag))

    def start(self, name, role, log):
        run(*self.buildah, "from", "--pull-never", f"--name={name}", self.tag)
        scratch = self.folder / f"{name}-tmp"
        scratch.mkdir()
        scratch.chmod(0o1777)
        entrypoint = self._inspect()["OCIv1"]["config"]["Entrypoint"]  # `buildah run` does not apply it.
        process = Process([*self.inside(name, role), *entrypoint, *role.arguments], log)
        process.start()
        return process

    def inside(self, name, role):
        """The words to put before a command, to run it in this container."""
        # buildah has no read-only root, so each folder that could be written to is mounted over itself.
        root = run(*self.buildah, "mount", name)
        volumes = [
            *(f"--volume={root}{path}:{path}:ro" for path in WRITABLE),
            f"--volume={self.folder / name}-tmp:/tmp",
        ]
        return [*self.buildah, "run", "--isolation=chroot", *volumes, *role.flags(), name, "--"]

    def terminate(self, name, process):
        """As an engine does, it signals the container's first process alone. buildah would pass on a SIGKILL."""
        first = next(member for member in process.family() if member.name() == "openstope")
        first.send_signal(signal.SIGTERM)

    def close(self):
        run(*self.buildah, "rm", "--all")
        # The overlay driver leaves its folder mounted over itself.
        if f" {self.folder}/store/overlay " in Path("/proc/self/mounts").read_text():
            run("umount", "--lazy", self.folder / "store/overlay")
