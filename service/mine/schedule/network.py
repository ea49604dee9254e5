"""A network of activities in arrays, with the faults that it has whatever the search."""

import graphlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import Floats, Numbers
from service.mine.notice import Findings, figure, suggestion
from service.mine.pointer import escaped
from service.mine.schedule.asked import MOST_LINKS, MOST_RESOURCES, Activity, ScheduleRequest
from service.mine.tolerance import ON_CAPACITY

LEFT_OUT = -1  # As a start.
LEFT_OUT_FOR_SIZE = "They are left out, with all that comes after them. Lower their rate, or raise the capacity."
MOST_NAMED = 10  # Faults of one kind, or activities in one message.


@dataclass(frozen=True)
class Network:
    """Activities keep the order in which they were given."""

    activities: Sequence[Activity]
    links: Numbers  # Rows of [predecessor, successor, the least wait from start to start].
    order: Numbers  # Each activity after its predecessors.
    runs: Numbers  # The periods in which each runs.
    earliest: Numbers  # With its predecessors' waits. Capacity may hold it back further.
    needed: Numbers  # Whether it is required, or leads to one that is.
    resources: Sequence[str]  # Those that have a limit.
    uses: Floats  # [activity, resource]
    capacity: Floats  # [resource, period]
    discount: Floats  # [period]

    @property
    def periods(self) -> int:
        return len(self.discount)


def network_of(asked: ScheduleRequest, activities: Sequence[Activity], findings: Findings) -> Network:
    """Raises Refusal, with the faults that were found before too."""
    links = _links(activities, findings)
    _check_capacity(asked, activities, findings)
    findings.refuse_if_faulty()
    predecessors: list[list[tuple[int, int]]] = [[] for _ in activities]
    for earlier, later, wait in links:
        predecessors[later].append((earlier, wait))
    order = _in_order(activities, predecessors, findings)

    earliest = [activity.earliest or 0 for activity in activities]
    needed = [bool(activity.required) for activity in activities]
    for later in order:
        earliest[later] = max([earliest[later], *(earliest[earlier] + wait for earlier, wait in predecessors[later])])
    for later in reversed(order):
        for earlier, _ in predecessors[later] if needed[later] else ():
            needed[earlier] = True

    resources = list(asked.capacity)
    uses = [[(activity.uses or {}).get(name, 0.0) for name in resources] for activity in activities]
    capacity = [np.broadcast_to(limit, asked.periods) for limit in asked.capacity.values()]
    network = Network(
        activities=activities,
        links=np.array(links, np.int64).reshape(-1, 3),
        order=np.array(order, np.int64),
        runs=np.array([activity.run for activity in activities], np.int64),
        earliest=np.array(earliest, np.int64),
        needed=np.array(needed, bool),
        resources=resources,
        uses=np.array(uses, float).reshape(len(activities), len(resources)),
        capacity=np.array(capacity, float).reshape(len(resources), asked.periods),
        discount=discount_of(asked),
    )
    _check_fit(network, findings)
    findings.refuse_if_faulty()
    return network


def discount_of(asked: ScheduleRequest) -> Floats:
    return np.asarray((1 + asked.discount_rate) ** (-np.arange(asked.periods) / asked.periods_per_year))


def listed(activities: Sequence[Activity]) -> str:
    names = ", ".join(repr(activity.name or activity.id) for activity in activities[:MOST_NAMED])
    return names + (f" and {len(activities) - MOST_NAMED:,} more" if len(activities) > MOST_NAMED else "")


def _links(activities: Sequence[Activity], findings: Findings) -> list[tuple[int, int, int]]:
    count = sum(len(activity.after) for activity in activities)
    if count > MOST_LINKS:
        findings.fault("/activities", "too_large", f"There are {count:,} links, and the limit is {MOST_LINKS:,}.")
        return []
    numbers: dict[str, int] = {}
    for number, activity in enumerate(activities):
        if numbers.setdefault(activity.id, number) != number and len(findings.faults) < MOST_NAMED:
            detail = f"The id {activity.id!r} is also that of activity {numbers[activity.id]}."
            findings.fault(f"/activities/{number}/id", "conflict", detail)
    links = []
    for later, activity in enumerate(activities):
        if len(findings.faults) >= MOST_NAMED:
            break
        for name in dict.fromkeys(activity.after):
            if (earlier := numbers.get(name)) is not None:
                links.append((earlier, later, activities[earlier].duration + activity.lag_after(name)))
            elif len(findings.faults) < MOST_NAMED:
                detail = f"{activity.id!r} comes after {name!r}, and no activity has that id."
                findings.fault(f"/activities/{later}/after/{activity.after.index(name)}", "not_found", detail)
        if activity.lags:
            _check_lags(activities, numbers, later, findings)
    return links


def _check_lags(activities: Sequence[Activity], numbers: dict[str, int], later: int, findings: Findings) -> None:
    activity = activities[later]
    after = set(activity.after)
    for name, lag in (activity.lags or {}).items():
        pointer = f"/activities/{later}/lags/{escaped(name)}"
        if name not in after:
            findings.fault(pointer, "conflict", f"{activity.id!r} has a lag on {name!r}, which is not in its `after`.")
        elif name in numbers and lag < (least := -activities[numbers[name]].duration):
            detail = f"{activity.id!r} cannot start before {name!r} does, so the least lag is {least}."
            findings.fault(pointer, "out_of_range", detail)


def _check_capacity(asked: ScheduleRequest, activities: Sequence[Activity], findings: Findings) -> None:
    if len(asked.capacity) > MOST_RESOURCES:
        return findings.fault("/capacity", "too_large", f"At most {MOST_RESOURCES} resources may have a limit.")
    used = Counter(name for activity in activities for name in activity.uses or ())
    for name, limit in asked.capacity.items():
        if isinstance(limit, Sequence) and len(limit) != asked.periods:
            detail = f"{name!r} has {len(limit):,} limits, and `/periods` is {asked.periods:,}. Give one for each."
            findings.fault(f"/capacity/{escaped(name)}", "conflict", detail)
        elif activities and name not in used:
            detail = f"No activity uses {name!r}, so its capacity limits nothing. {suggestion(name, used)}"
            findings.warn("capacity_unused", detail)
    if unlimited := [name for name in used if name not in asked.capacity]:
        names = ", ".join(map(repr, unlimited[:MOST_NAMED]))
        findings.warn("capacity_unlimited", f"No capacity is set for {names}, so any amount may be used at once.")
    return None


def _in_order(
    activities: Sequence[Activity], predecessors: list[list[tuple[int, int]]], findings: Findings
) -> list[int]:
    graph = {later: [earlier for earlier, _ in own] for later, own in enumerate(predecessors)}
    try:
        return list(graphlib.TopologicalSorter(graph).static_order())
    except graphlib.CycleError as error:
        cycle = error.args[1]
        names = [repr(activities[number].id) for number in cycle]
        shown = names if len(names) <= 3 * MOST_NAMED else [*names[: 3 * MOST_NAMED], "…", names[-1]]
        detail = f"These activities form a cycle, so none can start: {' → '.join(shown)}."
        findings.fault(f"/activities/{cycle[0]}/after", "conflict", detail)
        findings.refuse_if_faulty()
        raise


def _check_fit(network: Network, findings: Findings) -> None:
    """Work that cannot be done even alone is a fault if it is needed, and otherwise draws a warning."""
    activities, periods = network.activities, network.periods
    is_late = network.earliest + network.runs > periods
    for number in np.flatnonzero(is_late & network.needed)[:MOST_NAMED]:
        end = network.earliest[number] + network.runs[number]
        detail = f"it needs {end:,} periods with its waits and predecessors, and `/periods` is {periods:,}"
        _cannot_fit(network, number, detail, findings)
    if late := [activities[number] for number in np.flatnonzero(is_late).tolist()]:
        detail = f"Even with no limit on capacity, these could not end within {periods:,} periods: {listed(late)}."
        findings.warn("beyond_horizon", detail)

    for name, uses, limits in zip(network.resources, network.uses.T, network.capacity, strict=True):
        most = limits.max()
        is_large = uses > most * (1 + ON_CAPACITY)
        for number in np.flatnonzero(is_large & network.needed)[:MOST_NAMED]:
            detail = f"it uses {figure(uses[number])} of {name!r} in a period, and the most there is is {figure(most)}"
            _cannot_fit(network, number, detail, findings)
        if large := [activities[number] for number in np.flatnonzero(is_large).tolist()]:
            detail = f"These use more {name!r} in a period than its capacity of {figure(most)}: {listed(large)}."
            findings.warn("over_capacity", f"{detail} {LEFT_OUT_FOR_SIZE}")
        work, room = (uses * network.runs)[network.needed].sum(), limits.sum()
        if work > room * (1 + ON_CAPACITY) and not findings.faults:
            users = [activities[number] for number in np.flatnonzero(network.needed & (uses > 0)).tolist()]
            detail = f"Required work takes {figure(work)} of {name!r}, and all the periods have {figure(room)}"
            findings.fault(f"/capacity/{escaped(name)}", "conflict", f"{detail}. It is {listed(users)}.")


def _cannot_fit(network: Network, number: int, cause: str, findings: Findings) -> None:
    activity = network.activities[number]
    status = "is required" if activity.required else f"leads to the required {_required_after(network, number)!r}"
    findings.fault(f"/activities/{number}", "conflict", f"{activity.id!r} {status}, but {cause}.")


def _required_after(network: Network, number: int) -> str:
    earlier, later, _ = network.links[network.needed[network.links[:, 1]]].T
    following = dict(zip(earlier.tolist(), later.tolist(), strict=True))
    while not network.activities[number].required:
        number = following[number]
    return network.activities[number].id
