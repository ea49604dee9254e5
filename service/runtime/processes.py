"""Child processes that do not outlive their parent."""

import ctypes
import os
import signal
import subprocess
import sys
import time
from collections.abc import Sequence
from typing import Any

_PR_SET_PDEATHSIG = 1
_libc = ctypes.CDLL(None) if sys.platform == "linux" else None


def die_with(parent: int) -> None:
    """Have Linux kill this process when the thread that started it ends."""
    if _libc:
        _libc.prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
    if os.getppid() != parent:
        os._exit(1)


def set_session_niceness(level: int) -> None:
    """Linux may share the CPU equally among sessions, and then a process's own niceness counts only within one."""
    for _ in range(5):
        try:
            with open("/proc/self/autogroup", "w") as group:
                group.write(str(level))
            return
        except BlockingIOError:  # It takes only ten such changes a second.
            time.sleep(0.11)
        except OSError:
            return


def python_module(name: str, *arguments: str) -> list[str]:
    # -P keeps a user's own `service` or `worker` folder from shadowing ours.
    return [sys.executable, "-P", "-m", name, *arguments]


def spawn(command: Sequence[str], **options: Any) -> subprocess.Popen[bytes]:
    """Start a child in a session of its own, so that Ctrl-C reaches only the parent, which stops it in order."""
    parent = os.getpid()

    def settle_in() -> None:
        die_with(parent)
        if (level := os.nice(0)) > 0:
            set_session_niceness(level)

    return subprocess.Popen(command, stdin=subprocess.DEVNULL, start_new_session=True, preexec_fn=settle_in, **options)
