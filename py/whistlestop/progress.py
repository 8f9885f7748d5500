"""How long work is budgeted, and how it reports to whoever waits for it.

All long work is an iterator of `Step`s. The caller draws a progress bar from them, shows what they
have found, or stops the work by asking for no more. Every search is limited by a `Budget`.

>>> def halving(number):
...     while number > 1:
...         yield done(1 / number)
...         yield found(number := number // 2)
>>> list(results(halving(8))), final(mapped(halving(8), str))
([4, 2, 1], '1')
"""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from typing import Generic, NamedTuple, Never, TypeVar

Found = TypeVar("Found")
Other = TypeVar("Other")
Found_co = TypeVar("Found_co", covariant=True)

_STEPS_BETWEEN_PAUSES = 20_000


class Step(NamedTuple, Generic[Found_co]):
    """A pause in long work: either a result that replaces the last, or progress."""

    found: Found_co | None = None
    # Of the whole work, from 0 to 1.
    share: float = 0
    # Of the budget, since the last step. Only work whose caller keeps the budget reports it.
    spent: int = 0


# Work that finds ever better results.
Search = Iterator[Step[Found]]
# Work that has one result, which it returns: `result = yield from work`.
Work = Generator[Step[Never], None, Found]


def found(result: Found) -> Step[Found]:
    """Return the step that gives a result."""
    return Step(result)


def done(share: float, spent: int = 0) -> Step[Never]:
    """Return the step that says how much of the work is done."""
    return Step(None, share, spent)


def spending(spent: int) -> Step[Never]:
    """Return the step that charges the caller's budget."""
    return Step(None, 0, spent)


def mapped(search: Iterable[Step[Found]], change: Callable[[Found], Other]) -> Search[Other]:
    """Yield the same search, with each result changed."""
    for step in search:
        yield done(step.share, step.spent) if step.found is None else Step(change(step.found))


def within(search: Iterable[Step[Found]], start: float, weight: float) -> Search[Found]:
    """Yield a search as one part of larger work: its shares run from `start` for `weight`."""
    for step in search:
        yield done(min(1, start + weight * step.share), step.spent) if step.found is None else step


def as_search(work: Work[Found]) -> Search[Found]:
    """Yield the work's progress, and then its result."""
    yield Step((yield from work))


def as_work(search: Iterable[Step[Found]]) -> Work[Found]:
    """Yield the search's progress, and return its last result."""
    last = None
    for step in search:
        if step.found is None:
            yield done(step.share, step.spent)
        else:
            last = step.found
    assert last is not None
    return last


def results(search: Iterable[Step[Found]]) -> Iterator[Found]:
    """Yield what a search finds, without its progress."""
    return (step.found for step in search if step.found is not None)


def final(search: Iterable[Step[Found]]) -> Found:
    """Run a search to its end, and return its last result."""
    return deque(results(search), maxlen=1)[0]


def rescaled(work: Work[Found], start: float, weight: float) -> Work[Found]:
    """Do as `within` does, for work that returns its result."""
    while True:
        try:
            share = next(work).share
        except StopIteration as stop:
            result: Found = stop.value
            return result
        yield done(min(1, start + weight * share))


class Budget:
    """So many steps for a search to spend. A step is about a microsecond of CPython.

    Steps are counted, never timed, so a search ends at the same point on every platform. Work may
    charge the budget itself, with `spend`, or yield `spending` steps to `run` or `finish`.

    >>> def counting():
    ...     for number in range(100):
    ...         yield from (found(number), spending(10))
    >>> final(Budget(35).run(counting()))
    3
    """

    def __init__(self, steps: float) -> None:
        self.steps = int(steps)
        self.spent = 0
        # Set to False by a search that skips a case, so that finding nothing proves nothing.
        self.complete = True
        self._paused = 0

    @property
    def left(self) -> int:
        """The steps not yet spent: 0 or less once the search should stop."""
        return self.steps - self.spent

    @property
    def share(self) -> float:
        """The share that is spent, from 0 to 1."""
        return min(1, self.spent / self.steps) if self.steps else 1

    def spend(self, steps: int = 0) -> tuple[Step[Never], ...]:
        """Charge steps, and return a pause if one is due: `yield from budget.spend(10)`."""
        self.spent += steps
        if self.spent < self._paused + _STEPS_BETWEEN_PAUSES:
            return ()
        self._paused = self.spent
        return (done(self.share),)

    def run(self, search: Iterable[Step[Found]], share: float = 1) -> Search[Found]:
        """Yield a search's results until it has spent a share of the budget, or the rest."""
        until = min(self.steps, self.spent + share * self.steps)
        for step in search if self.spent < until else ():
            if step.found is not None:
                yield step
            yield from self.spend(step.spent)
            if self.spent >= until:
                return

    def finish(self, search: Iterable[Step[Found]]) -> Work[Found | None]:
        """Run a search to its end, even past the budget, and return its last result if any."""
        last = None
        for step in search:
            last = last if step.found is None else step.found
            yield from self.spend(step.spent)
        return last
