"""The years that an assessment covers."""

from bridgeapp.messages import InputError, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options

DEFAULT_YEARS = 100
MOST_YEARS = 500


def years_of(bridge: Bridge, options: Options) -> list[int]:
    """The calendar years to assess.

    By default they are the 100 from the latest inspection, else from the year built, else from
    today.
    """
    candidates = (options.from_year, bridge.last_inspected, bridge.year_built, options.today)
    first = next(year for year in candidates if year is not None)
    last = first + DEFAULT_YEARS - 1 if options.to_year is None else options.to_year
    if bridge.year_built is not None and first < bridge.year_built:
        raise InputError(message("before-built", "from_year", year=first, built=bridge.year_built))
    if last < first:
        raise InputError(message("years-reversed", "to_year", first=first))
    if last - first >= MOST_YEARS:
        count = last - first + 1
        raise InputError(message("too-many-years", "to_year", count=count, limit=MOST_YEARS))
    return list(range(first, last + 1))
