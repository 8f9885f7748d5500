"""List a team's splits in two and its irreducible representations, within a budget of steps."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from typing import Generic, NamedTuple, TypeVar

from whistlestop.model.spelling import team_text
from whistlestop.model.team import Group, Team
from whistlestop.progress import Budget, Work, done, rescaled
from whistlestop.search.sub_teams.sublists import OutOfSteps, Packing, SubLists, spend_or_stop

# With more irreducible parts than this there are far more representations than anyone lists.
_MAX_KNOWN = 1_500

Item = TypeVar("Item")
# Packed parts, each with its number of copies.
_Taken = tuple[tuple[int, int], ...]


@dataclass(frozen=True)
class Listing(Generic[Item]):
    """What a search found, and whether that is all there is."""

    items: tuple[Item, ...]
    complete: bool


class Part(NamedTuple):
    """So many `copies` of a sub-team."""

    team: Team
    copies: int = 1

    def __str__(self) -> str:
        return f"{self.copies:,} × " * (self.copies > 1) + f"{{{team_text(self.team)}}}"


class Representation(NamedTuple):
    """Parts that make up the team. Unless `proved`, the last of them may split further."""

    parts: tuple[Part, ...]
    proved: bool = True

    def __str__(self) -> str:
        return " ⊕ ".join(map(str, self.parts))


def list_splits(team: Team, limit: int, steps: int) -> Work[Listing[tuple[Team, Team]]]:
    """Return up to `limit` ways to split a team in two parts with its harmonic mean."""
    packing = Packing(team)
    splits: dict[int, int] = {}
    complete = False
    with suppress(OutOfSteps):
        for step in SubLists(packing, packing.whole, Budget(steps)).all():
            if (part := step.found) is None:
                yield done(step.share)
            # A split into equal halves is met from both sides.
            elif packing.whole - part not in splits:
                if len(splits) >= limit:
                    break
                splits[part] = packing.whole - part
        else:
            complete = True
    listed = []
    for part, rest in splits.items():
        listed.append((_sub_team(team, packing, part), _sub_team(team, packing, rest)))
        yield done(1)
    return Listing(tuple(listed), complete)


def list_representations(team: Team, limit: int, steps: int) -> Work[Listing[Representation]]:
    """Return up to `limit` ways to write a team as irreducible parts with its harmonic mean."""
    packing = Packing(team)
    # An agent whose time is the mean is a part alone, in every representation.
    mean = team.harmonic_optimum
    kinds = zip(packing.singles, team.types, strict=True)
    alone = tuple((single, kind.agents) for single, kind in kinds if kind.time == mean)
    rest = packing.whole - sum(single * copies for single, copies in alone)
    search = _Representations(packing, Budget(steps))
    complete = (yield from search.run(alone, rest, limit)) if rest else True
    sub_team = cache(lambda part: _sub_team(team, packing, part))
    listed = []
    for taken, proved in search.found or [(search.unfinished or alone, complete)]:
        parts = tuple(Part(sub_team(part), copies) for part, copies in taken)
        listed.append(Representation(parts, proved))
        yield done(1)
    return Listing(tuple(listed), complete)


def _sub_team(team: Team, packing: Packing, part: int) -> Team:
    kinds = zip(packing.counts(part), team.types, strict=True)
    return Team(tuple(Group(count, kind.time) for count, kind in kinds if count), team.unit)


class _Representations:
    """List the small irreducible parts, then take them away from the team in every way."""

    def __init__(self, packing: Packing, budget: Budget) -> None:
        self._packing, self._budget = packing, budget
        self._known: list[int] = []
        # Whether every irreducible part is known that has at most half the team, or any size.
        self._has_small = self._has_all = False
        self.found: list[tuple[_Taken, bool]] = []
        # What to show if the steps run out before anything is found.
        self.unfinished: _Taken = ()

    def run(self, taken: _Taken, rest: int, limit: int) -> Work[bool]:
        """Fill `found`, and return whether it is complete."""
        self.unfinished = (*taken, (rest, 1))
        steps = self._budget.steps
        self._budget = Budget(steps * 2 // 3)
        with suppress(OutOfSteps):
            yield from rescaled(self._list_parts(rest), 0, 2 / 3)
        self._budget = Budget(steps - self._budget.spent)
        if not (self._known or self._has_small):
            return False
        with suppress(OutOfSteps):
            taking = rescaled(self._take_parts(taken, rest, limit), 2 / 3, 1 / 3)
            return (yield from taking) and self._has_small
        return False

    def _list_parts(self, whole: int) -> Work[None]:
        """List the irreducible parts. Sub-lists come smallest first, so those hold no earlier."""
        sub_lists = SubLists(self._packing, whole, self._budget)
        for step in sub_lists.short():
            if (part := step.found) is None:
                yield done(step.share)
                continue
            if not self._holds_known(part):
                self._known.append(part)
            yield from spend_or_stop(self._budget, self._scanning(self._known))
            if len(self._known) > _MAX_KNOWN:
                return
        self._has_small, self._has_all = True, sub_lists.short_has_every_irreducible

    def _take_parts(self, taken: _Taken, rest: int, limit: int) -> Work[bool]:
        """Take known parts from the rest by depth-first search. Return whether it finished."""
        stack = [iter([(taken, rest, self._known)])]
        while stack:
            node = next(stack[-1], None)
            if node is None:
                stack.pop()
                continue
            taken, rest, later = node
            # The first way down never turns back, and is always followed to its end.
            pay = partial(spend_or_stop, self._budget) if self.found else self._budget.spend
            yield from pay(self._scanning(self._known) + self._scanning(later))
            if self._holds_known(rest):
                parts = list(self._packing.within(later, rest))
                yield from pay(len(parts) * (8 + len(self._packing.singles)))
                stack.append(self._choices(taken, rest, parts))
            elif len(self.found) >= limit:
                return False
            else:
                self.found.append(((yield from self._completed(taken, rest)), True))
        return True

    def _choices(
        self, taken: _Taken, rest: int, parts: list[int]
    ) -> Iterator[tuple[_Taken, int, list[int]]]:
        """Yield each part that could come next, as many times as it fits and then fewer."""
        for index, least in enumerate(self._fewest_copies(rest, parts)):
            part = parts[index]
            for copies in range(self._packing.times_within(part, rest), least - 1, -1):
                yield (*taken, (part, copies)), rest - copies * part, parts[index + 1 :]

    def _fewest_copies(self, rest: int, parts: list[int]) -> list[int]:
        """Return how often each part must be taken, if the later ones are to use up the rest.

        Without this, a part that fits a billion times would open a billion dead ends.
        """
        if not self._has_all:
            return [1] * len(parts)
        beyond_reach, fewest = self._packing.counts(rest), []
        for part in reversed(parts):
            kinds = list(zip(beyond_reach, self._packing.counts(part), strict=True))
            fewest.append(max(1, *(-(-left // count) for left, count in kinds if count)))
            most = self._packing.times_within(part, rest)
            beyond_reach = tuple(left - most * count for left, count in kinds)
        return fewest[::-1]

    def _completed(self, taken: _Taken, rest: int) -> Work[_Taken]:
        """Return the parts with the rest added, split further if their list was cut short."""
        while rest and not self._has_small:
            self.unfinished = (*taken, (rest, 1))
            yield from spend_or_stop(self._budget, 2 * len(self._packing.singles))
            for step in SubLists(self._packing, rest, self._budget).short():
                if (part := step.found) is not None:
                    copies = self._packing.times_within(part, rest)
                    taken, rest = (*taken, (part, copies)), rest - copies * part
                    break
                yield done(step.share)
            else:
                break
        return (*taken, (rest, 1)) if rest else taken

    def _holds_known(self, whole: int) -> bool:
        return any(self._packing.within(self._known, whole))

    def _scanning(self, parts: list[int]) -> int:
        return (3 + self._packing.bits // 200) * (32 + len(parts)) // 16
