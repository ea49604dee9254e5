"""What is declared once reaches every place that is made from it."""

import ast
import re
from pathlib import Path

from docs.codes import page
from service.api.schemas.block_model import ReadOptions
from service.cli.job.flags import FLAGS
from service.mine.codes import JOB_ERRORS, WARNINGS
from service.mine.fields import fields_of
from service.mine.layouts.table import LAYOUTS, METHODS
from service.mine.notice import POINTER
from service.mine.request.catalogue import catalogue, records_among
from service.mine.schedule.asked import ScheduleRequest

ROOT = Path(__file__).parents[2]
TREES = [ast.parse(path.read_text()) for folder in ("service", "worker") for path in (ROOT / folder).rglob("*.py")]
NODES = [node for tree in TREES for node in ast.walk(tree)]
TEXTS = [node.value for node in NODES if isinstance(node, ast.Constant) and isinstance(node.value, str)]


def first_arguments(*functions):
    calls = (node for node in NODES if isinstance(node, ast.Call) and node.args)
    named = (call for call in calls if ast.unparse(call.func).rpartition(".")[2] in functions)
    return {call.args[0].value for call in named if isinstance(call.args[0], ast.Constant)}


def test_every_warning_is_listed_and_none_is_listed_in_vain():
    assert first_arguments("warn", "Notice") <= WARNINGS.keys()
    assert first_arguments("Failed") - {"lost"} <= JOB_ERRORS.keys()
    assert [code for code in [*WARNINGS, *JOB_ERRORS] if TEXTS.count(code) < 2] == []


def test_the_page_of_codes_is_up_to_date():
    assert (ROOT / "docs/codes.md").read_text() == page(), "Run `make openapi`."


def pointers_in(record, above=""):
    found = set()
    for field in fields_of(record):
        here = f"{above}/{field.name}"
        found |= {here, *(each for inner in records_among(field.types) for each in pointers_in(inner, here))}
    return found


def test_every_field_that_a_message_names_exists():
    known = {*catalogue(), *(f"/options/{name}" for name in ReadOptions().fields), "/block_model/shape"}
    known |= pointers_in(ScheduleRequest)
    named = {found[1] for text in TEXTS for found in POINTER.finditer(text)} - {"/file", "/readyz"}
    assert len(named) > 30 and named - known == set()


def test_no_message_names_a_field_by_its_dotted_name():
    messages = (
        node for node in NODES if isinstance(node, ast.Call) and ast.unparse(node.func).endswith(("warn", "fault"))
    )
    dotted = re.compile(r"`(options|economics|design|grid|solver)\.")
    assert [text for text in map(ast.unparse, messages) if dotted.search(text)] == []


def test_every_rule_has_a_flag():
    flagged = [f"{flag.pointer}/" for flag in FLAGS.values()] + ["/design/exclude/"]
    rules = [
        pointer
        for pointer, entries in catalogue().items()
        if pointer.startswith("/design/") and not records_among(entries[0].field.types)
    ]
    assert [rule for rule in rules if not f"{rule}/".startswith(tuple(flagged))] == []
    assert FLAGS["max_hydraulic_radius_wall"].pointer == "/design/max_hydraulic_radius/wall"


def test_the_methods_are_those_of_the_layouts():
    assert set(METHODS) == {method for layout in LAYOUTS.values() for method in layout.methods}
