"""Jobs with an inline model, solved in this process."""

import json

import numpy as np

from service.mine.documents import document_of
from service.mine.geometry.grid import Grid
from service.mine.model.block_model import BlockModel, Cells, Column
from tests.mine.jobs import task_of


def inline_model(stated):
    grid = Grid.from_json(stated)
    low = np.column_stack(np.unravel_index(np.arange(grid.blocks), grid.shape, order="F"))
    return BlockModel(
        grid, Cells(low), {name: Column(np.array(data, float)) for name, data in stated["columns"].items()}
    )


def answer_to(job):
    request = {name: part for name, part in job.items() if name != "block_model"}
    task = task_of(inline_model(job["block_model"]), request)
    task.optimise()
    result = task.result("finished")
    json.dumps(document_of(result), allow_nan=False)
    return result


def job_on(values, design, block=(5, 5, 5), origin=(0, 0, 0), azimuth=0, grid=None, columns=None, **economics):
    """`values` is [x, y, z], with NaN for absent rock."""
    arrays = {"v": values, **(columns or {})}
    model = {"origin": origin, "block_size": block, "shape": np.shape(values), "azimuth": azimuth}
    model["columns"] = {name: np.asarray(data, float).ravel("F").tolist() for name, data in arrays.items()}
    economics = {"kind": "block_value", "column": "v"} | economics
    return {"block_model": model, "economics": economics, "design": design, "grid": grid or {}}
