"""The `openstope` command."""

import sys

import click
from sqlalchemy.exc import ArgumentError, DBAPIError

from service.cli.commands import demo, inspect, keys, operate, schedule, solve, study
from service.cli.terminal import spell_for_any_terminal
from service.runtime import temporary
from service.settings import VERSION, BadSetting, read_files


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120})
@click.version_option(VERSION)
def openstope() -> None:
    """Provably best underground stope layouts."""


for command in (
    *(demo.demo, inspect.inspect, solve.solve, study.study, schedule.schedule),
    *(operate.serve, operate.api, operate.worker, operate.ping, operate.migrate, keys.keys),
):
    openstope.add_command(command)


def main() -> None:
    spell_for_any_terminal()
    temporary.find_folder()
    try:
        read_files()
        openstope()
    except (BadSetting, OSError) as error:
        sys.exit(f"Error: {error}")
    except DBAPIError as error:
        sys.exit(f"Error: The database cannot be used: {error.orig}")
    except ArgumentError:
        sys.exit("Error: OPENSTOPE_DATABASE_URL must be like postgresql://user:password@host/name.")
