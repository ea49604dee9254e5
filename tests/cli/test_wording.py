import pytest

from service.cli.job.wording import in_flags
from service.mine.notice import Notice, as_json

SLICES = "--value value --layout slices --section-length 10 --level-height 10 --pillar-width 0 --min-dip 60"
PANELS = "--value value --layout panels --panel-size 20 --parting 3 --max-slope 10"
HEIGHTS = "--min-height 2 --max-height 4"


@pytest.mark.parametrize(
    ("line", "complaints"),
    [
        (f"solve {SLICES}", ["--width is needed.", "--max-strike-angle is needed."]),
        (f"solve {SLICES} --max-strike-angle 9 --width 9,5", ["--width (min): the min of --width is above the max of"]),
        (f"solve {PANELS} {HEIGHTS} --dilution 1,1", ["--dilution cannot be used with", "Use --dilution-floor and"]),
        (f"solve {PANELS} --short-height 2,1", ["--short-height cannot be used with", "Use --min-height and"]),
        (f"solve {PANELS} {HEIGHTS} --step 7", ["no multiple from --min-height to --max-height"]),
        (f"solve {SLICES} --min-height 2 --dilution-back 1", ["Use --short-height.", "Use --dilution."]),
        ("solve --value value --min-size 10 --width 2,4", ["--width does not apply to this layout"]),
        ("solve --value value --min-size 10 --layout freeform --level-base 5", ["--level-base cannot be used with"]),
        ("solve --cutoff valeu:2 --density 2 --min-size 10", ["--cutoff: The model has no column 'valeu'"]),
        ("solve --cutoff value:2 --min-size 10", ["--density-column or --density is needed."]),
        ("solve --metal value:%:9/t:7 --min-size 10", ["--metal (value recovery): Must be", "--mining-cost is needed"]),
        ("solve --value value --min-size 10 --grade-unit value:pct", ["--grade-unit (value"]),
        ("""solve --value value --job '{"design": {"min_size": [99, 1, 1]}}'""", ["`design.min_size.0` in --job: "]),
        ("""solve --value value --min-size 1 --options '{"sheat": "a"}'""", ["`sheat` in --options: Unknown field."]),
        ("study --value value --min-size 10 --vary time-limit=5,-1", ["--vary time-limit: Must be above 0"]),
        ("study --value valeu --min-size 10 --vary seed=1,2", ["--value: The model has no column"]),
    ],
)
def test_an_error_names_the_flag_to_change(run, service, line, complaints):
    command, _, flags = line.partition(" ")
    options = "" if "--options" in flags else "--options options.json"
    done = run(f"{command} model.csv {options} {flags} --url {service.url}")
    assert done.exit_code == 1 and " /" not in done.stderr
    assert [complaint for complaint in complaints if complaint not in done.stderr] == [], done.stderr


def test_advice_names_flags_where_there_are_any():
    advice = "Set `/economics/density/default`, `/design/step`, `/options/nulls` or `/webhook/url`, for `slices`."
    warning = as_json(Notice("code", advice))
    assert (
        warning["detail"] == "Set `economics.density.default`, `step`, `options.nulls` or `webhook.url`, for `slices`."
    )
    assert in_flags(warning) == "Set --density, --step, `nulls` in --options or `webhook.url`, for `slices`."


def test_only_the_fields_that_a_message_names_are_reworded():
    detail = "The model has no column `step`."
    assert in_flags(as_json(Notice("code", detail))) == detail
