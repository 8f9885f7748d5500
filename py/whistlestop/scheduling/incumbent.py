"""The best schedule and the best bound that a search has so far."""

from dataclasses import replace

from whistlestop.model.schedule import Schedule, ValueBound
from whistlestop.progress import Budget, Found, Search, Work, done, found


class Incumbent:
    """Keeps the schedule of least value, then fewest halts. Each method yields what has changed."""

    schedule: Schedule

    def __init__(self, bound: ValueBound) -> None:
        self.bound = bound
        self._shown: Schedule | None = None

    @property
    def is_proved(self) -> bool:
        """Whether the schedule meets the bound."""
        return self.schedule.value == self.bound.value

    def raise_bound(self, bound: ValueBound | None) -> None:
        """Keep a bound if it is higher."""
        if bound and bound.value > self.bound.value:
            self.bound = bound

    def offer(self, schedule: Schedule) -> Search[Schedule]:
        """Keep a schedule if it is better."""
        if not self._shown or _rank(schedule) < _rank(self.schedule):
            self.schedule = schedule
        bound = self.bound._replace(attained=self.is_proved)
        if not self._shown or self._shown.bound != bound or self._shown != self.schedule:
            self._shown = replace(self.schedule, bound=bound, working=None, guarantee="")
            yield found(self._shown)

    def settle(self, optimal: Schedule, reason: str) -> Search[Schedule]:
        """Keep a schedule that is known to be optimal, for the reason given."""
        self.raise_bound(ValueBound(optimal.value, reason))
        return self.offer(optimal)

    def follow(self, search: Search[Schedule]) -> Search[Schedule]:
        """Offer each schedule that a search finds."""
        for step in search:
            yield from self.offer(step.found) if step.found else [done(step.share)]


def charged(budget: Budget, work: Work[Found], strict: bool = False) -> Work[Found | None]:
    """Return the work's result, and charge its steps. If `strict`, give up once they run out."""
    while budget.left > 0 or not strict:
        try:
            yield from budget.spend(next(work).spent)
        except StopIteration as stop:
            result: Found = stop.value
            return result
    return None


def _rank(schedule: Schedule) -> tuple[object, ...]:
    return schedule.value, schedule.halts, schedule.preemptions
