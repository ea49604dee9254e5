"""The API in the test's own process. No worker runs, so its jobs stay as they are put."""

import httpx
from sqlalchemy import func, select

from service.api.server.app import create_app
from service.settings import Settings
from service.store import jobs, keys
from service.store.tables import Base
from tests.support.caller import Caller


class LocalApi(Caller):
    def __init__(self, loopback=True, **settings):
        self.settings = Settings(**{"webhook_allow": "127.0.0.1"} | settings)
        self.app = create_app(self.settings, loopback)
        self.database, self.broker = self.app.extensions["openstope"].database, self.app.extensions["openstope"].broker
        super().__init__(transport=httpx.WSGITransport(self.app), base_url="http://127.0.0.1:8000")

    def key_for(self, tenant, **limits):
        """The headers of a new key."""
        with self.database.writing() as session:
            return {"Authorization": f"Bearer {keys.create(session, tenant, **limits)[1]}"}

    def claim(self, lease=60):
        """Take a job as a worker would."""
        with self.database.writing() as session:
            return jobs.claim(session, lease, self.settings.max_running_jobs)

    def rows(self):
        """The number of rows in each table that has any."""
        with self.database.reading() as session:
            counts = {name: select(func.count()).select_from(table) for name, table in Base.metadata.tables.items()}
            return {name: count for name, query in counts.items() if (count := session.scalar(query))}

    def close(self):
        self.database.disconnect()
        self.broker.celery.close()
        super().close()
