import shutil
import subprocess
from pathlib import Path

from tests.support import servers


def test_the_viewers_geometry():
    if not shutil.which("node"):
        servers.unavailable("node is not on the PATH.")
    done = subprocess.run(
        ["node", "--test", Path(__file__).with_name("geometry.test.mjs")], capture_output=True, text=True
    )
    assert done.returncode == 0 and "pass 7" in done.stdout, done.stdout + done.stderr
