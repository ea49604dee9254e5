"""The commands that run the service: whole, or a part at a time."""

import contextlib
from pathlib import Path

import click
import structlog
from click.core import ParameterSource

from service.cli.client import Client
from service.cli.command import Command, note, typed
from service.cli.services import data_folder, stack
from service.cli.services.process_group import ProcessGroup
from service.queue.redis_queue import refuse_a_cluster
from service.runtime.logs import configure_logging
from service.settings import Settings, misspelt
from service.store import workers
from service.store.database import Database

host = click.option("--host", default="127.0.0.1", show_default=True, envvar="OPENSTOPE_HOST")
port = click.option("--port", default=8000, type=click.IntRange(0, 65535), show_default=True, envvar="OPENSTOPE_PORT")
data_dir = click.option(
    "--data-dir",
    default=data_folder.USUAL,
    type=click.Path(file_okay=False, path_type=Path),
    show_default=True,
    envvar="OPENSTOPE_DATA_DIR",
    help="Holds the database, unless OPENSTOPE_DATABASE_URL is set.",
)


def data_dir_was_given() -> bool:
    return click.get_current_context().get_parameter_source("data_dir") != ParameterSource.DEFAULT


def note_unused_data_dir() -> None:
    if typed("data_dir"):
        note("--data-dir is not used, since OPENSTOPE_DATABASE_URL names the database.")


def require_schema(database: Database) -> None:
    if not database.is_migrated():
        raise click.ClickException("The database's schema is not this version's. Run `openstope migrate` first.")


def _start_logging(settings: Settings) -> None:
    configure_logging(settings)
    for detail in misspelt():
        structlog.get_logger().warning("unknown setting", detail=detail)


def _deployment(*needed: str) -> tuple[Settings, Database]:
    settings = Settings.from_environment()
    settings.refuse_other_brokers()
    settings.require("database_url", *needed)
    _start_logging(settings)
    database = Database(settings.database_url)
    if needed:
        require_schema(database)
        refuse_a_cluster(settings)
    return settings, database


@click.command(cls=Command)
@host
@port
@data_dir
def serve(host: str, port: int, data_dir: Path) -> None:
    """Run the whole service on this machine, until Ctrl-C."""
    settings = Settings.from_environment()
    _start_logging(settings)
    with contextlib.suppress(KeyboardInterrupt), stack.one_machine(settings, data_dir, host, port) as (processes, url):
        click.echo(f"Starting on {url}. The first start compiles the solver, which takes up to a minute.")
        Client(url, check_children=processes.check_children).wait_until_ready()
        click.echo(f"Ready. The viewer is at {url}/ and the API's docs at {url}/docs. Ctrl-C stops it.")
        processes.run()


@click.command(cls=Command)
@host
@port
def api(host: str, port: int) -> None:
    """Run the API alone."""
    settings, database = _deployment("broker_url")
    stack.check_access(host, settings, database)
    database.disconnect()
    with (
        stack.listen(host, port) as listener,
        data_folder.announced(None),
        ProcessGroup([stack.api_member(listener, settings)]) as processes,
    ):
        processes.run()


@click.command(cls=Command)
def worker() -> None:
    """Run a worker, with upkeep and webhook delivery."""
    _deployment("broker_url")[1].disconnect()
    with ProcessGroup(stack.worker_members()) as processes:
        processes.run()


def _served(folder: Path) -> Database:
    """The database of the `serve` on this folder, or if none was named, of the only one that is running."""
    others = data_folder.running()
    if not (data_dir_was_given() or data_folder.is_served(folder)) and len(others) == 1:
        folder = others[0] or folder
    if not (data_folder.is_served(folder) and data_folder.file_in(folder).exists()):
        advice = data_folder.directions() or "Give the --data-dir of `openstope serve`, or set OPENSTOPE_DATABASE_URL."
        raise click.ClickException(f"No service is running on {folder.resolve()}. {advice}")
    return Database(data_folder.database_in(folder))


@click.command(cls=Command)
@data_dir
def ping(data_dir: Path) -> None:
    """Exit with 0 if a worker on this host can take work. For a container's health check."""
    if Settings.from_environment().database_url:
        note_unused_data_dir()
        database = _deployment()[1]
    else:
        database = _served(data_dir)
    with database.reading() as session:
        slots = workers.count_ready(session, on_this_host=True)
    if not slots:
        raise click.ClickException("No worker on this host is ready.")
    click.echo(f"Worker slots ready on this host: {slots}.")


@click.command(cls=Command)
def migrate() -> None:
    """Create the database's schema, or bring it up to date."""
    _deployment()[1].migrate()
    click.echo("The schema is up to date.")
