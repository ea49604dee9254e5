"""A schedule as Microsoft Project XML. The elements are in the order that its schema demands.

The calendar works round the clock, so that a period is the same length wherever it falls.
"""

import functools
import re
from calendar import monthrange
from collections.abc import Mapping, Sequence
from datetime import date, datetime, time, timedelta
from xml.etree.ElementTree import Element, SubElement, tostring

from service.mine.schedule.asked import Activity, ScheduleRequest

NAMESPACE = "http://schemas.microsoft.com/project"
LAST_YEAR = 2149  # That Project takes.
DAY = 1440  # Minutes.
IN_DAYS, FIXED_DURATION, FINISH_TO_START, START_NO_EARLIER_THAN = 7, 1, 1, 4
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class BeyondTheCalendar(Exception):
    """The schedule ends after the last date that Project takes."""


def minutes_in_a_period(periods_per_year: float) -> int:
    """With 52 in a year a period is a week, and with 360 or 365 a day."""
    days = 365.25 / periods_per_year
    is_whole_days = days < 15 and abs(days - round(days)) < 0.02 * days
    return max(round(days) * DAY if is_whole_days else round(days * DAY), 1)


def write_project(
    asked: ScheduleRequest, activities: Sequence[Activity], starts: Mapping[str, int], name: str, first_day: date
) -> bytes:
    """Each task is held to its start, so that Project does not level it again. Those left out are not in it."""
    period = minutes_in_a_period(asked.periods_per_year)
    done = sorted((each for each in activities if each.id in starts), key=lambda each: starts[each.id])
    last = max((starts[each.id] + each.run for each in done), default=0)
    if first_day.year + last * period / (365 * DAY) > LAST_YEAR:
        raise BeyondTheCalendar(f"The schedule would end after {LAST_YEAR}, the last year that MS Project takes.")

    @functools.cache
    def date_of(periods: int) -> datetime:
        if (months := 12 / asked.periods_per_year).is_integer():
            return _months_later(first_day, int(months) * periods)
        return datetime.combine(first_day, time()) + timedelta(minutes=periods * period)

    def moment(periods: int) -> str:
        return date_of(periods).isoformat()

    def minutes(start: int, periods: int) -> int:
        return (date_of(start + periods) - date_of(start)) // timedelta(minutes=1)

    project = Element("Project", xmlns=NAMESPACE)
    _fill(project, SaveVersion=12, Name=name, Title=name, ScheduleFromStart=1)
    _fill(project, StartDate=moment(0), FinishDate=moment(last), CalendarUID=1)
    _fill(project, DefaultStartTime="00:00:00", MinutesPerDay=DAY, MinutesPerWeek=7 * DAY, DaysPerMonth=30)
    _add_calendar(SubElement(project, "Calendars"))
    tasks = SubElement(project, "Tasks")
    numbers = {activity.id: number for number, activity in enumerate(done, 1)}
    for activity in done:
        start, number = starts[activity.id], numbers[activity.id]
        duration = "PT{}H{}M0S".format(*divmod(minutes(start, activity.run), 60))
        task = SubElement(tasks, "Task")
        _fill(task, UID=number, ID=number, Name=activity.name or activity.id, Type=FIXED_DURATION, OutlineLevel=1)
        _fill(task, Start=moment(start), Finish=moment(start + activity.run))
        _fill(task, Duration=duration, DurationFormat=IN_DAYS)
        _fill(task, ActualDuration="PT0H0M0S", RemainingDuration=duration)
        _fill(task, ConstraintType=START_NO_EARLIER_THAN, ConstraintDate=moment(start), Notes=activity.id)
        for earlier in (done[numbers[id] - 1] for id in dict.fromkeys(activity.after)):
            lag = minutes(
                starts[earlier.id] + earlier.run, activity.lag_after(earlier.id) + earlier.duration - earlier.run
            )
            link = SubElement(task, "PredecessorLink")
            _fill(link, PredecessorUID=numbers[earlier.id], Type=FINISH_TO_START)
            _fill(link, LinkLag=10 * lag, LagFormat=IN_DAYS)  # In tenths of a minute.
    return bytes(tostring(project, "utf-8", xml_declaration=True))


def _months_later(day: date, months: int) -> datetime:
    year, month = divmod(12 * day.year + day.month - 1 + months, 12)
    return datetime(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def _add_calendar(calendars: Element) -> None:
    calendar = SubElement(calendars, "Calendar")
    _fill(calendar, UID=1, Name="24 Hours", IsBaseCalendar=1, BaseCalendarUID=-1)
    days = SubElement(calendar, "WeekDays")
    for number in range(1, 8):
        day = SubElement(days, "WeekDay")
        _fill(day, DayType=number, DayWorking=1)
        _fill(SubElement(SubElement(day, "WorkingTimes"), "WorkingTime"), FromTime="00:00:00", ToTime="00:00:00")


def _fill(parent: Element, **children: object) -> None:
    for tag, text in children.items():
        SubElement(parent, tag).text = NOT_IN_XML.sub("\ufffd", str(text))
