import os

import pytest

from service.runtime.cores import cores

V1 = "4:memory:/elsewhere\n2:cpu,cpuacct:/docker/abc\n0::/\n"


@pytest.mark.parametrize(
    ("groups", "mount", "files", "expected"),
    [
        ("0::/", ("/", "cgroup2"), {"cpu.max": "200000 100000\n"}, 2),
        ("0::/", ("/", "cgroup2"), {"cpu.max": "50000 100000\n"}, 1),
        ("0::/", ("/", "cgroup2"), {"cpu.max": "250000 100000\n"}, 3),
        ("0::/", ("/", "cgroup2"), {"cpu.max": "max 100000\n"}, 16),
        ("0::/", ("/", "cgroup2"), {"cpu.max": "6400000 100000\n"}, 16),
        ("0::/pod/app", ("/", "cgroup2"), {"pod/cpu.max": "400000 100000\n", "pod/app/cpu.max": "max 100000\n"}, 4),
        (V1, ("/docker/abc", "cgroup"), {"cpu.cfs_quota_us": "300000\n", "cpu.cfs_period_us": "100000\n"}, 3),
        (V1, ("/", "cgroup"), {"docker/abc/cpu.cfs_quota_us": "5\n", "docker/abc/cpu.cfs_period_us": "1\n"}, 5),
        (V1, ("/docker/abc", "cgroup"), {"cpu.cfs_quota_us": "-1\n", "cpu.cfs_period_us": "100000\n"}, 16),
        (None, ("/", "cgroup2"), {"cpu.max": "200000 100000\n"}, 16),
    ],
)
def test_cores_are_the_fewer_of_affinity_and_quota(tmp_path, monkeypatch, groups, mount, files, expected):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: set(range(16)), raising=False)
    (top, kind), tree = mount, tmp_path / "tree"
    if groups:
        (tmp_path / "cgroup").write_text(groups)
    mounts = f"1 0 8:1 / / rw - ext4 /dev/sda rw\n2 1 0:9 {top} {tree} ro shared:9 - {kind} cgroup rw\n"
    (tmp_path / "mountinfo").write_text(mounts)
    for name, content in files.items():
        (tree / name).parent.mkdir(parents=True, exist_ok=True)
        (tree / name).write_text(content)
    assert cores(tmp_path) == expected
