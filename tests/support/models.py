"""A model small enough to solve by eye."""

CSV = b"x,y,z,value\n5,5,5,-9\n15,5,5,5\n25,5,5,-2\n35,5,5,4\n45,5,5,-1\n55,5,5,-7\n"
BEST = 7


def job_on(model_id, **more):
    return {
        "block_model": {"id": model_id},
        "economics": {"kind": "block_value", "column": "value"},
        "design": {"min_size": [30, 10, 10]},
        **more,
    }


def upload_six_blocks(caller):
    return caller.upload(CSV, block_size=[10, 10, 10])["id"]
