"""The database's schema, as alembic keeps it."""

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection

from service.settings import VERSION, BadSetting


def upgrade(connection: Connection) -> None:
    refuse_newer(connection)
    settings = _alembic()
    settings.attributes["connection"] = connection
    command.upgrade(settings, "head")


def is_current(connection: Connection) -> bool:
    refuse_newer(connection)
    found = MigrationContext.configure(connection).get_current_revision()
    return found == ScriptDirectory.from_config(_alembic()).get_current_head()


def refuse_newer(connection: Connection) -> None:
    known = {script.revision for script in ScriptDirectory.from_config(_alembic()).walk_revisions()}
    if unknown := set(MigrationContext.configure(connection).get_current_heads()) - known:
        raise BadSetting(
            f"The database's schema is at revision {min(unknown)}, which openstope {VERSION} does not know. A newer "
            "version has upgraded it, or it is another program's. Nothing was changed. Install the newer version, or "
            "restore the backup from before the upgrade."
        )


def _alembic() -> Config:
    settings = Config()
    settings.set_main_option("script_location", "migrations:.")
    return settings
