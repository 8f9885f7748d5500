"""Resumable work, so that two searches can share a budget in turns, or one be cut short."""

from typing import Generic, TypeVar

from whistlestop.progress import Work

Result = TypeVar("Result")


class Resumable(Generic[Result]):
    """Some work and its `steps` so far. Once it is `over`, `solution` is what it returned."""

    def __init__(self, work: Work[Result | None]) -> None:
        self._work = work
        self.steps, self.over = 0, False
        self.solution: Result | None = None

    def turn(self, steps: int) -> int:
        """Go on for about so many steps, and return how many it took."""
        before = self.steps
        try:
            while self.steps < before + steps:
                self.steps += next(self._work).spent
        except StopIteration as end:
            self.over, self.solution = True, end.value
        return self.steps - before
