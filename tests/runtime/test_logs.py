import subprocess
import sys

import ezdxf

READ = """
import sys
from service.formats.solids.dxf import read_binary_dxf
from service.runtime.logs import configure_logging
from service.mine.notice import Findings
from service.settings import Settings

configure_logging(Settings())
print(len(read_binary_dxf(sys.stdin.buffer.read(), Findings())))
"""


def test_no_piece_of_a_damaged_drawing_reaches_the_log(tmp_path):
    drawing = ezdxf.new("R2000")
    drawing.modelspace().add_3dface([(0, 0, 0), (1, 0, 0), (0, 1, 0)])
    drawing.saveas(tmp_path / "mine.dxf", fmt="bin")
    before, _, after = (tmp_path / "mine.dxf").read_bytes().rpartition(b"\0\0DIMSTYLE\0")
    run = subprocess.run([sys.executable, "-c", READ], input=before + b"\0\0SECRET\0" + after, capture_output=True)
    assert run.stdout.strip() == b"1" and b"SECRET" not in run.stderr
