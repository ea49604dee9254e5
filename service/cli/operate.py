"""The commands that run the service: whole, or a part at a time."""

import contextlib
from pathlib import Path

import click

from service.cli import stack
from service.cli.client import Client
from service.cli.crew import Crew
from service.logs import configure_logging
from service.settings import Settings
from service.store import workers
from service.store.database import Database

host = click.option("--host", default="127.0.0.1", show_default=True, envvar="OPENSTOPE_HOST")
port = click.option("--port", default=8000, type=click.IntRange(0, 65535), show_default=True, envvar="OPENSTOPE_PORT")
data_dir = click.option(
    "--data-dir",
    default=stack.DATA_DIR,
    type=click.Path(file_okay=False, path_type=Path),
    show_default=True,
    envvar="OPENSTOPE_DATA_DIR",
    help="Holds the database, unless OPENSTOPE_DATABASE_URL is set.",
)


def _deployment(*needed: str) -> tuple[Settings, Database]:
    settings = Settings.from_environment()
    settings.refuse_other_brokers()
    settings.require("database_url", *needed)
    configure_logging(settings)
    database = Database(settings.database_url)
    if needed and not database.is_migrated():
        raise click.ClickException("The database's schema is not this version's. Run `openstope migrate` first.")
    return settings, database


@click.command()
@host
@port
@data_dir
def serve(host: str, port: int, data_dir: Path) -> None:
    """Run the whole service on this machine, until Ctrl-C."""
    settings = Settings.from_environment()
    configure_logging(settings)
    with contextlib.suppress(KeyboardInterrupt), stack.one_machine(settings, data_dir, host, port) as (crew, url):
        click.echo(f"Starting on {url}. The first start compiles the solver, which takes up to a minute.")
        Client(url, tend=crew.tend).wait_until_ready()
        click.echo(f"Ready. The viewer is at {url}/ and the API's docs at {url}/docs. Ctrl-C stops it.")
        crew.run()


@click.command()
@host
@port
def api(host: str, port: int) -> None:
    """Run the API alone."""
    settings, database = _deployment("broker_url")
    with stack.listen(host, port, settings, database) as listener, Crew([stack.api_member(listener)]) as crew:
        database.disconnect()
        crew.run()


@click.command()
def worker() -> None:
    """Run a worker, with upkeep and webhook delivery."""
    _deployment("broker_url")[1].disconnect()
    with Crew(stack.worker_members()) as crew:
        crew.run()


@click.command()
def ping() -> None:
    """Exit with 0 if a worker on this host is ready. For a container's health check."""
    with _deployment()[1].reading() as session:
        slots = workers.count_ready(session, on_this_host=True)
    if not slots:
        raise click.ClickException("No worker on this host is ready.")
    click.echo(f"Worker slots ready on this host: {slots}.")


@click.command()
def migrate() -> None:
    """Create the database's schema, or bring it up to date."""
    _deployment()[1].migrate()
    click.echo("The schema is up to date.")
