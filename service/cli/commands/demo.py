"""`openstope demo`"""

import io
import json
from pathlib import Path

import click

from service.cli import display
from service.cli.client import Document, connect
from service.cli.command import Command
from service.cli.commands import schedule, solve
from service.cli.job import flags
from service.mine.examples.demo import FILE, FIXED_JOB, FIXED_LEVELS, JOB, SCHEDULE, deposit_csv
from service.report.measures import amount
from service.runtime.warming import WITH_SCHEDULES


def _print_comparison(free: Document, fixed: Document) -> None:
    levels = f"Fixed levels, every {FIXED_LEVELS['height']} m from elevation {FIXED_LEVELS['base']}"
    earned = f"{levels}, earn {amount(fixed['objective'])} under the same rules and costs."
    if fixed["status"] == "optimal":
        gain = free["objective"] - fixed["objective"]
        display.out.print(f"{earned} Free levels gain {amount(gain)}, or {gain / fixed['objective']:.1%}.")
    else:
        display.out.print(f"{earned} That solve ended early, so they might earn more.")


@click.command(cls=Command)
@click.option("--out", type=solve.folder, default="out", show_default=True, help="Where to save the results.")
@flags.service_url
def demo(out: Path, url: str | None) -> None:
    """Design and schedule a mine on a synthetic lead-zinc vein, through the real API, queue and worker."""
    solve.prepare(out)
    deposit = deposit_csv()
    (out / FILE).write_bytes(deposit)
    (out / "job.json").write_text(json.dumps(JOB, indent=2) + "\n")
    with connect(url, solve.layout_of(JOB) + WITH_SCHEDULES) as client:
        model = client.upload(FILE, io.BytesIO(deposit), {})
        on_model = {"block_model": {"id": model["id"]}}
        display.out.print(f"A synthetic lead-zinc vein in {model['cells']:,} blocks, saved as {out / FILE}.")
        display.out.print("The optimiser places the levels, and pays for the decline, the drives and the crosscuts.")
        free = solve.follow(client, client.submit("/v1/jobs", JOB | on_model))
        display.print_result(free)
        saved = solve.save(client, free, out)
        if free["status"] == "optimal":
            _print_comparison(free, solve.follow(client, client.submit("/v1/jobs", FIXED_JOB | on_model)))
        display.out.print(saved)
        display.out.print("\nThe schedule of that mine, in weeks, with its fill and two headings at a time.")
        request = SCHEDULE | {"job": SCHEDULE["job"] | {"id": free["job_id"]}}
        scheduled = schedule.run(client, request)
        schedule.print_schedule(scheduled)
        solve.prepare(out / "schedule")
        display.out.print(schedule.save(client, scheduled, out / "schedule"))
