import numpy as np

from service.cli import display
from service.mine.documents import document_of
from tests.optimiser.slices.jobs import model_of, solved


def test_waste_is_shown_once_and_dilution_is_that_of_the_skins(capsys):
    def table(design):
        model = model_of(np.reshape([10.0, 0, 10, 10], (4, 1, 1)))
        display.print_result(document_of(solved(model, {"width": {"min": 4, "max": 4}} | design)))
        lines = [line for line in capsys.readouterr().out.splitlines() if line.strip()]
        return lines[0], [word for word in lines[2].split() if word.endswith("%")]

    heading, shares = table({})
    assert "ilution" not in heading and shares == ["25%"]
    heading, shares = table({"dilution": {"footwall": 0.5, "hangingwall": 0.5}})
    assert "Unplanned dilution" in heading and shares == ["40%", "20%"]
