import pytest

from service.runtime.isolation import turns
from service.runtime.isolation.places import Busy, Places


def test_a_turn_goes_to_the_waiting_tenant_that_was_served_longest_ago(monkeypatch):
    monkeypatch.setattr(turns, "STILL_WAITING", 600)
    shared = turns.Turns()
    held = shared.take(1, "busy")
    assert [shared.take(1, tenant) for tenant in ("busy", "quiet")] == [None, None]
    shared.give_back(held)
    assert [shared.take(1, tenant) for tenant in ("busy", "quiet")] == [None, 0]
    shared.give_back(0)
    assert shared.take(1, "busy") == 0


def test_a_tenant_that_has_stopped_asking_holds_nobody_up(monkeypatch):
    shared = turns.Turns()
    held = shared.take(1, "busy")
    shared.take(1, "gone")
    shared.give_back(held)
    monkeypatch.setattr(turns, "STILL_WAITING", 1e-9)
    assert shared.take(1, "busy") == 0


def test_one_tenant_cannot_take_every_place():
    places = Places(for_one=1, in_all=2)
    with places.one_for("a", 0):
        with pytest.raises(Busy), places.one_for("a", 0):
            pass
        with places.one_for("b", 0), pytest.raises(Busy), places.one_for("c", 0):
            pass
    with places.one_for("a", 0), places.one_for("c", 0):
        pass
