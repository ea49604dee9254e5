import json

import pytest

from tests.mine.ore.veins import as_csv, model_of, slabs


def test_inspect_gives_the_ores_attitude_and_a_command_that_mines_it(run, service, tmp_path):
    (tmp_path / "vein.csv").write_bytes(as_csv(model_of(slabs(70, 130, 8, radius=20), block=(3, 3, 3), side=48)))
    preview = json.loads(run("inspect vein.csv --cutoff ZN:4 --json").stdout)["preview"]
    attitude = preview["attitude"]
    assert (attitude["strike"], attitude["dip"]) == pytest.approx((40, 70), abs=3)

    printed = run("inspect vein.csv --cutoff ZN:4 --density 3").stdout
    assert attitude["detail"] in printed and f"tonnes {3 * preview['ore']['volume']:,.0f}" in printed
    command = printed.partition("  openstope ")[2].replace("\\\n", "").strip()
    result = json.loads(run(f"{command} --json --url {service.url}").stdout)
    assert result["grid"]["azimuth"] == attitude["strike"] and result["extraction"]["volume"] > 0.6


def test_inspect_says_when_it_has_no_column_to_show(run, tmp_path):
    (tmp_path / "bare.csv").write_text("x,y,z,IJK\n5,5,5,1\n15,5,5,2\n")
    assert "No column looks like a grade" in run("inspect bare.csv --options options.json").stdout
    assert "--cutoff: The model has no column" in run("inspect bare.csv --options options.json --cutoff ZN").stderr
    assert "No cell has IJK of 9" in run("inspect bare.csv --options options.json --cutoff IJK:9").stdout


def test_inspect_shows_the_mean_of_realisations_and_never_one_of_them(run, tmp_path):
    rows = [f"{x},{y},{z},1,2,6" for x in range(4) for y in range(4) for z in range(4)]
    (tmp_path / "model.csv").write_text("\n".join(["x,y,z,ZN_1,ZN_2,ZN_3", *rows]))
    shown = run("inspect model.csv --density 3").stdout
    assert "--realisations 'ZN=ZN_*'" in shown and "mean 3" in shown and "--cutoff ZN:" in shown
