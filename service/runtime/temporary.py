"""The folder for temporary files."""

import errno
import os
import tempfile

IN_MEMORY = "/dev/shm"  # A container with a read-only root still has this.


def find_folder() -> None:
    """See that this process and its children have one, if they can. Celery and gunicorn will not start without."""
    try:
        tempfile.gettempdir()
    except FileNotFoundError:
        if os.access(IN_MEMORY, os.W_OK):
            os.environ["TMPDIR"] = IN_MEMORY


def is_full(error: BaseException) -> bool:
    """Whether a write failed for want of room, which is no fault of what was being written."""
    return isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
