"""No value that is typed is dropped unsaid."""

import json
import shlex

import click
import pytest
from marshmallow import ValidationError

from service.api.schemas.job import JobRequest
from service.cli.commands import solve, study
from service.cli.job import flags, job_file
from service.cli.job.building import build_job
from service.cli.job.wording import in_flags
from service.cli.main import openstope
from service.mine.notice import Notice, as_json

PLAIN = "--value value --min-size 10"
# Every flag must accept two of these that mean different things, or have choices.
TEXTS = (
    *("1", "2", "3,4", "5,6", "1,2,3", "4,5,6", "A:1", "A:2", "A:%:1/t", "A:%:2/t", "seed=1", "seed=2"),
    *("model.csv", "options.json", "{}", "0,0,0,1,1,1", "0,0,0,2,2,2", "A:1:2", "A:1:3", "A=1", "A=2"),
)


def commands_of(group):
    for command in group.commands.values():
        yield from commands_of(command) if isinstance(command, click.Group) else [command]


def options_of(command):
    return [option for option in command.params if isinstance(option, click.Option) and not option.is_flag]


def parse(command, words):
    """Reads the line, and does not run the command."""
    needed = ["model.csv" for parameter in command.params if isinstance(parameter, click.Argument)]
    if command is study.study and "--vary" not in words:
        needed += ["--vary", "name=a"]
    return command.make_context(command.name, [*needed, *words])


def value_of(command, option, *texts):
    return parse(command, [word for text in texts for word in (option.opts[0], text)]).params[option.name]


def two_texts(command, option):
    accepted = []
    for text in getattr(option.type, "choices", [*TEXTS, "2030-01-01", "2030-01-02"]):
        try:
            value = value_of(command, option, text)
        except click.UsageError:
            continue
        if accepted and value != accepted[0][1]:
            return accepted[0][0], text
        accepted.append((text, value))
    pytest.fail(f"Add two texts that {option.opts[0]} accepts.")


def job_of(line):
    with parse(solve.solve, shlex.split(line)) as context:
        return build_job(context.params)


@pytest.fixture(autouse=True)
def in_a_folder_with_a_model(run):
    pass


@pytest.mark.parametrize("command", list(commands_of(openstope)), ids=lambda command: command.name)
def test_a_repeated_flag_keeps_both_values_or_is_refused(command):
    for option in options_of(command):
        first, second = two_texts(command, option)
        if option.multiple:
            assert len(value_of(command, option, first, second)) == 2
            continue
        assert value_of(command, option, first, first) == value_of(command, option, first)
        with pytest.raises(click.UsageError, match=f"{option.opts[0]} takes one value"):
            value_of(command, option, first, first, second)


def test_one_value_may_be_spelt_in_two_ways():
    assert job_of(f"{PLAIN} --min-size=10.0,10,10")["design"]["min_size"] == [10, 10, 10]


METALS = "--metal A:%:9/t --mining-cost 9 --processing-cost 9 --density 9"
SLICES = "--section-length 9 --level-height 9 --width 8,9 --pillar-width 9 --min-dip 9 --max-strike-angle 9"


@pytest.mark.parametrize(
    "line",
    [
        "--value A --min-size 9",
        "--value A --cost-per-tonne 9 --density 9 --layout boxes --min-size 9 --max-size 9",
        f"--cutoff A:9 --density 9 --layout slices {SLICES}",
        f"{METALS} --min-size 9",
    ],
)
def test_each_flag_changes_a_saved_job_or_is_refused(line, tmp_path):
    def checked(words):
        try:
            return JobRequest(exclude=["block_model"]).load(job_of(f"--job saved.json {words}"))
        except (click.UsageError, ValidationError):
            return None

    (tmp_path / "saved.json").write_text(json.dumps(job_of(line)))
    assert checked("")
    for option in options_of(solve.solve):
        if option.name in flags.FLAGS:
            first, second = (checked(f"{option.opts[0]} {text}") for text in two_texts(solve.solve, option))
            assert first is None or first != second, option.name


def test_repeatable_flags_add_up_and_count_a_repeat_once():
    more = "--metal B:%:2/t --metal A:%:9/t --barren CAT:3,4 --barren CAT:4,5 --grade C --grade D --grade C"
    job = job_of(f"{METALS} --min-size 9 {more} --exclude-solids model.csv --exclude-solids model.csv")
    assert job["economics"]["barren"] == {"column": "CAT", "in": ["3", "4", "5"]}
    assert len(job_of(f"{PLAIN} --barren CAT:3 --barren ROCK:W")["economics"]["barren"]) == 2
    assert [metal["column"] for metal in job["economics"]["metals"]] == ["A", "B"]
    assert job["report"]["grades"] == ["C", "D"] and len(job["design"]["exclude"]) == 1


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        (f"{PLAIN} --grade-unit ZN:% --grade-unit ZN:ppm", "--grade-unit gives ZN in two ways"),
        (f"{METALS} --metal A:%:8/t", "--metal gives A in two ways"),
        ("--metal A:%:9/t:0.9:0.8:5:7", "SELLING_COST"),
        (f"""{PLAIN} --options '{{"nulls": [1], "nulls": [2]}}'""", "'nulls' two values"),
        ("""--job '{"design": {"pillar": 1, "pillar": 2}}'""", "'pillar' two values"),
        (f"""{PLAIN} --job '{{"economics": {{"column": "ZN", "cutoff": 4}}}}'""", "--value does not apply"),
        ("--cost-per-tonne 52,5", "For example: 52.5"),
        ("--decline-cost 30,000", "For example: 30000"),
        ("--cutoff ZN:4,5", "no comma"),
        ("--min-size 7,5", "no comma"),
        ("--width 1,000", "no comma"),
        ("--access-at 412,020,1020", "no comma"),
    ],
)
def test_what_cannot_be_kept_is_refused(run, line, complaint):
    done = run(f"solve model.csv {line}")
    assert done.exit_code == 2 and complaint in done.stderr


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("--min-dip 52,5", "--min-dip 52,5 is read as two numbers: footwall 52 and hangingwall 5."),
        ("--dilution 0,5", "footwall 0 and hangingwall 5"),
        ("--width 2,5", "min 2 and max 5"),
        ("--barren RQD:52,5", "values of RQD: 52 and 5"),
        ("--barren CAT:3,ROCK:W", "values of CAT: 3 and ROCK:W"),
        ("--mining-cost 70", "--mining-cost replaces `economics.mining_cost` of --job, which was 9.0."),
        ("--metal B:%:2/t", '--metal replaces `economics.metals` of --job, which was [{"column": "A"'),
    ],
)
def test_a_note_says_how_a_flag_was_taken(tmp_path, capsys, words, said):
    (tmp_path / "saved.json").write_text(json.dumps(job_of(f"{METALS} --min-size 9")))
    job_of(f"--job saved.json {METALS} --min-dip 52.5 --dilution 0.3,0.6")
    assert capsys.readouterr().err == ""
    job_of(f"--job saved.json {words}")
    assert said in capsys.readouterr().err


def test_a_field_that_is_varied_twice_takes_all_its_values(run, service):
    saved = json.dumps({"block_model": {"options": {"nulls": [4]}}})
    line = f"study model.csv {PLAIN} --job '{saved}' --options options.json --seed 7 --json --url {service.url}"
    done = run(f"{line} --vary seed=2,5 --vary /solver/seed=5,6")
    assert json.loads(done.stdout)["vary"] == {"/solver/seed": [2, 5, 6]}
    for said in "3 values: 2 and 5 and 6", "--vary replaces 7", 'of --job, which was {"nulls": [4]}':
        assert said in done.stderr
    assert "no comma" in run(f"{line} --vary level-cost=30,000").stderr


@pytest.mark.parametrize(
    ("line", "file"),
    [
        ("solve blocks.csv", "blocks.csv"),
        ("solve model.csv --options job.json", "job.json"),
        ("solve model.csv --job result.json", "result.json"),
        ("study model.csv --vary seed=1 --job study.json", "study.json"),
    ],
)
def test_out_does_not_overwrite_what_the_command_reads(run, tmp_path, line, file):
    (tmp_path / file).write_text("{}")
    done = run(f"{line} {PLAIN} --out {tmp_path}")
    assert done.exit_code == 2 and f"--out would overwrite {file}" in done.stderr


def test_no_job_in_a_chain_of_changes_overwrites_an_earlier_one(tmp_path):
    names = [job_file.save({"name": "0"}, None, None, tmp_path)]
    for change in "123":
        source = job_file.JobFile({}, tmp_path / names[-1])
        names.append(job_file.save({"name": change}, None, source, tmp_path))
    assert [json.loads((tmp_path / name).read_text())["name"] for name in names] == list("0123")


def test_a_data_dir_that_is_not_used_is_mentioned(run, sqlite_url):
    for command in "keys list", "ping":
        assert "--data-dir is not used" in run(f"{command} --data-dir data", OPENSTOPE_DATABASE_URL=sqlite_url).stderr


def test_each_example_in_a_refusal_works_as_it_is_shown():
    examples = {}
    for option in options_of(study.study):
        try:
            value_of(study.study, option, "1,2,3,4")
        except click.UsageError as error:
            if example := error.format_message().partition("For example: ")[2]:
                examples[option.name] = value_of(study.study, option, *shlex.split(example))
    assert examples["metal"][0]["recovery"] == 0.9 and examples["barren"][0]["in"] == ["3", "4"]
    assert examples["grade_unit"][0]["unit"] == "g/t" and examples["vary"][0][1] == [50, 60, 70]
    assert {"cutoff", "min_size", "min_dip", "access_at", "mining_cost"} <= examples.keys()


def test_advice_on_a_reading_option_is_a_flag_that_works(run, tmp_path):
    (tmp_path / "odd.csv").write_text("across,y,z,ZN\n5,5,5,1\n15,15,15,2\n")
    advice = in_flags(as_json(Notice("code", 'To name it, set `/options/columns={"x": "across"}`.')))
    assert json.loads(run(f"inspect odd.csv --json {advice.partition('set ')[2]}").stdout)["cells"] == 2
    corners = in_flags(as_json(Notice("code", 'If they are corners, set `/options/coordinates="corner"`.')))
    assert corners == """If they are corners, set --options '{"coordinates": "corner"}'"""
