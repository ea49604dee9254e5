"""The folder for temporary files."""

import errno


def is_full(error: BaseException) -> bool:
    """Whether a write failed for want of room, which is no fault of what was being written."""
    return isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
