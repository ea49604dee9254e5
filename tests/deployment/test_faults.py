from benchmarks import faults
from benchmarks.rig.servers import postgres_programs
from tests.support.servers import require_redis_program, unavailable


def test_every_job_ends_once_through_one_fault_of_each_kind():
    if postgres_programs() is None:
        unavailable("PostgreSQL's server programs are not installed.")
    require_redis_program()
    report = faults.run(jobs=28, rounds=1, seed=1)
    assert report.problems == []
    assert (report.jobs, report.faults) == (28, len(faults.FAULTS)) and report.resumed > 0
