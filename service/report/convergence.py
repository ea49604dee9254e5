"""The best layout and the bound, against time."""

from collections.abc import Sequence
from dataclasses import dataclass

from service.report.drawings import WIDTH, Frame, ticks

HEIGHT = 130

History = Sequence[tuple[float, float | None, float | None]]  # Seconds, objective and bound.


@dataclass(frozen=True)
class Convergence:
    frame: Frame
    objective: str
    bound: str


def convergence(history: History, value_label: str) -> Convergence | None:
    """None for a search that was over at its first report."""
    if len({(objective, bound) for _, objective, bound in history if bound is not None}) < 2:
        return None
    last = max([seconds for seconds, *_ in history] + [1e-3]) * 1.03
    top = max([figure or 0 for _, *figures in history for figure in figures] + [1e-9]) * 1.05

    def steps(series: int) -> str:
        points = [
            (row[0] / last * WIDTH, max(figure, 0) / top * HEIGHT)
            for row in history
            if (figure := row[series]) is not None
        ]
        path = "".join(f"H{x:.1f}V{y:.1f}" if n else f"M{x:.1f} {y:.1f}" for n, (x, y) in enumerate(points))
        return path and f"{path}H{WIDTH}"

    frame = Frame(WIDTH, HEIGHT, ticks(0, last, WIDTH, 70), ticks(0, top, HEIGHT, 30), ("Seconds", value_label))
    return Convergence(frame, steps(1), steps(2))
