"""Schedules each network, beside plain CP-SAT. A network is a schedule's network.json."""

import json
from functools import partial
from pathlib import Path

import click

from benchmarks.measure import measure, table
from service.mine.documents import record_of
from service.mine.notice import Findings
from service.mine.schedule.asked import ScheduleRequest
from service.mine.schedule.network import Network, network_of
from worker.optimiser.schedule import warm_up
from worker.optimiser.schedule.exact import TimeIndexed, count_nonzeros
from worker.optimiser.schedule.solve import solve
from worker.optimiser.schedule.work import work_of
from worker.optimiser.shared import programme
from worker.optimiser.shared.search import Search

MOST_NONZEROS = 20_000_000  # CP-SAT would need tens of gigabytes for more.
CP_SAT_DEFAULTS = {
    "linearization_level": 1,
    "add_lp_constraints_lazily": True,
    "cp_model_probing_level": 2,
    "symmetry_level": 2,
}


def plain(network: Network, search: Search) -> None:
    """The time-indexed programme, with no reduction but the earliest starts."""
    work = work_of(network)
    indexed = TimeIndexed(work := work.only(work.earliest <= work.latest))
    answer = programme.solve(
        indexed.programme(),
        search,
        threads=search.threads,
        on_solution=lambda solution: search.offer(work.worth(indexed.starts_of(solution)), lambda: solution),
        on_bound=lambda bound: search.prove(indexed.worth_of(bound)),
        **CP_SAT_DEFAULTS,  # type: ignore[arg-type]
    )
    search.prove(indexed.worth_of(answer.bound))


@click.command(help=__doc__)
@click.argument("files", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--limit", default=60.0, show_default=True, help="Seconds for each solve.")
def main(files: tuple[Path, ...], limit: float) -> None:
    for part in warm_up.PARTS:
        part()
    row = table(
        "Schedules", ["Network", "Activities", "Periods", "Method", "Value", "Proven gap", "Seconds", "Peak MB"]
    )
    for file in files:
        asked = record_of(ScheduleRequest, json.loads(file.read_bytes()))
        network = network_of(asked, asked.activities or (), Findings())
        for name, method in ("openstope", solve), ("CP-SAT", plain):
            size = f"{len(network.order):,}", f"{asked.periods:,}"
            if method is plain and count_nonzeros(work_of(network)) > MOST_NONZEROS:
                row(file.stem, *size, name, "Too large", "", "", "")
                continue
            run = measure(partial(method, network), limit)
            found = f"{run.value:,.0f}", f"{run.gap:.2%}", f"{run.seconds:.1f}", f"{run.megabytes:,.0f}"
            row(file.stem, *size, name, *found)


if __name__ == "__main__":
    main()
