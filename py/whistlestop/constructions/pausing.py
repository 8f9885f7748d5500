"""Build a long list of cohorts with pauses, so that it can be stopped."""

from collections.abc import Iterable

from whistlestop.model.cohort import Cohort
from whistlestop.progress import Work, done

_LEGS_BETWEEN_PAUSES = 1_000


def listed(cohorts: Iterable[Cohort], legs: int) -> Work[list[Cohort]]:
    """Return the cohorts as a list, reporting progress against about so many `legs`."""
    built: list[Cohort] = []
    passed = paused = 0
    for cohort in cohorts:
        built.append(cohort)
        passed += len(cohort.legs)
        if passed > paused + _LEGS_BETWEEN_PAUSES:
            paused = passed
            yield done(min(1, passed / legs))
    return built
