"""`openstope keys`. It works on the database directly, so only an operator can make a key."""

import json
import math
import shlex
from pathlib import Path

import click
from sqlalchemy import select

from service.cli import display
from service.cli.command import Command
from service.cli.commands.operate import data_dir, data_dir_was_given, note_unused_data_dir, require_schema
from service.cli.job import flags
from service.cli.services import data_folder
from service.settings import Settings
from service.store import keys as stored
from service.store.database import Database
from service.store.outbox import timestamp
from service.store.tables import KeyRow


def _database(folder: Path, create: bool = False) -> Database:
    if url := Settings.from_environment().database_url:
        note_unused_data_dir()
        database = Database(url)
        require_schema(database)
        return database
    elsewhere = "" if data_folder.is_served(folder) else data_folder.directions()
    if create and elsewhere and not data_dir_was_given():
        raise click.ClickException(
            f"No key was made, since one in {folder} would lock nothing that is running. {elsewhere}\n"
            f"To prepare another service, give --data-dir {shlex.quote(str(folder))}"
        )
    if not create and not data_folder.file_in(folder).exists():
        advice = elsewhere or "Give the --data-dir that `openstope serve` uses."
        raise click.ClickException(f"There is no data in {folder}. {advice}")
    if not create and elsewhere:
        click.echo(f"These are the keys of {folder.resolve()}, which is not being served. {elsewhere}", err=True)
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    database = Database(data_folder.database_in(folder))
    database.migrate()
    return database


def _effect(folder: Path) -> str:
    """What a new key has locked."""
    if Settings.from_environment().database_url:
        return "Every request to a service on the database in OPENSTOPE_DATABASE_URL now needs a key."
    if data_folder.is_served(folder):
        return f"Every request to the service on {folder.resolve()} now needs a key."
    return (
        f"It is stored in {folder.resolve()}, where no service is running: one that is started there will need a key. "
        "A service on another --data-dir is not locked by it."
    )


@click.group()
def keys() -> None:
    """Create, list and revoke API keys."""


@keys.command(cls=Command)
@click.option("--tenant", default=stored.DEFAULT_TENANT, show_default=True, help="Whose models and jobs it opens.")
@click.option("--name", default="", help="A note of what it is for.")
@click.option("--read-only", is_flag=True, help="It can read and check, but not upload, submit or delete.")
@click.option(
    "--days", type=click.FloatRange(0, 36_500, min_open=True), help="How long it lasts. The default is for ever."
)
@data_dir
def create(tenant: str, name: str, read_only: bool, days: float | None, data_dir: Path) -> None:
    """Make a key and print it. It cannot be shown again."""
    if not stored.TENANT_NAME.fullmatch(tenant):
        raise click.BadParameter("Use up to 100 letters, digits and . _ @ -", param_hint="--tenant")
    if days is not None and math.isnan(days):
        raise click.BadParameter("Give a number.", param_hint="--days")
    with _database(data_dir, create=True).writing() as session:
        row, key = stored.create(session, tenant, name, read_only, days)
    click.echo(f"Made {row.id} for the tenant {tenant!r}. {_effect(data_dir)} Keep it safe:", err=True)
    click.echo(key)


@keys.command("list", cls=Command)
@data_dir
@flags.as_json
def list_keys(data_dir: Path, as_json: bool) -> None:
    """List keys by their ids."""
    with _database(data_dir).reading() as session:
        rows = [
            [
                *(row.id, row.tenant, row.name),
                *(timestamp(at) if at else "" for at in (row.created_at, row.revoked_at, row.expires_at)),
                "reader" if row.read_only else "writer",
            ]
            for row in session.scalars(select(KeyRow).order_by(KeyRow.number))
        ]
    if as_json:
        names = ("id", "tenant", "name", "created_at", "revoked_at", "expires_at", "role")
        click.echo(json.dumps([{name: cell or None for name, cell in zip(names, row, strict=True)} for row in rows]))
    else:
        display.print_table(["Id", "Tenant", "Name", "Created", "Revoked", "Expires", "Role"], rows)


@keys.command(cls=Command)
@click.argument("key_or_id")
@data_dir
def revoke(key_or_id: str, data_dir: Path) -> None:
    """Revoke a key, from the next request on."""
    with _database(data_dir).writing() as session:
        row = stored.revoke(session, key_or_id)
    if row is None:
        raise click.ClickException("There is no such key. `openstope keys list` shows their ids.")
    click.echo(f"Revoked {row.id}.")
