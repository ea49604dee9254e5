from benchmarks import faults
from benchmarks.rig.servers import postgres_programs
from tests.support.servers import require_redis_program, unavailable


def test_every_job_ends_once_through_one_fault_of_each_kind():
    if postgres_programs() is None:
        unavailable("PostgreSQL's server programs are not installed.")
    require_redis_program()
    # Sitting out a silent database takes long, and tests/store/test_outages.py has it.
    kinds = [kind for kind in faults.FAULTS if kind != "silence_postgres"]
    report = faults.run(jobs=24, rounds=1, seed=1, kinds=kinds, context=True)
    assert report.problems == []
    assert (report.jobs, report.faults) == (24, len(kinds)) and report.resumed > 0
