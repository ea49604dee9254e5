"""What a viewer needs beside the result: the ore to draw, and something to try."""

import math
from typing import Any

import numpy as np
from flask import Response, abort, jsonify

from service.api.handling.context import owned, parts
from service.api.handling.isolated import isolated
from service.api.handling.spec import Routes
from service.api.routes.exports import download
from service.api.schemas.job import DemoRequest
from service.api.schemas.study import Ore
from service.mine.examples import demo
from service.mine.geometry.grid import Grid, counts, lengths
from service.store import results
from service.store.tables import JobRow

routes = Routes("Viewer", __name__, url_prefix="/v1")

MOST_BLOCKS = 300_000


@routes.get("/jobs/<job_id>/ore")
@routes.doc(operationId="getOre")
@routes.response(200, Ore)
@routes.alt_response(409, "CONFLICT")
def get_ore(job_id: str) -> Response:
    """List the blocks of positive value that the job may mine"""
    return isolated(_ore, job_id)


def _ore(job_id: str) -> Response:
    with parts().database.reading() as session:
        rock = results.load_rock(session, owned(session, JobRow, job_id), values_only=True)
    if rock is None:
        abort(409, "The job has no valued blocks: it has not got that far, or it ended with no result.")
    grid = rock.window.stated
    ore = rock.blocks.value > 0
    blocks = np.argwhere(ore) + rock.window.offset
    step = math.ceil((len(blocks) / MOST_BLOCKS) ** 0.5) or 1
    coarse = Grid(
        grid.origin, lengths(np.multiply(grid.block_size, step)), counts(-(-np.array(grid.shape) // step)), grid.azimuth
    )
    index, block = np.unique(
        np.ravel_multi_index(tuple(blocks.T // step), coarse.shape, order="F"), return_inverse=True
    )
    means = np.bincount(block, rock.blocks.value[ore]) / np.bincount(block)
    values = [float(f"{mean:.4g}") for mean in means.tolist()]
    return jsonify(job_grid=grid.to_json(), grid=coarse.to_json(), index=index.tolist(), value=values)


@routes.get("/demo/block-model")
@routes.doc(operationId="getDemoModel")
@routes.response(200, {"type": "string"}, content_type="text/csv")
def get_demo_model() -> Response:
    """Download the synthetic lead-zinc deposit"""
    return download(demo.deposit_csv(), demo.FILE, "text/csv")


@routes.get("/demo/job")
@routes.doc(operationId="getDemoJob")
@routes.response(200, DemoRequest)
def get_demo_job() -> Any:
    """Read a job for that deposit, less its `block_model`"""
    return jsonify(demo.JOB)
