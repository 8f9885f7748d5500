"""Whether given stops allow a rota of a given fairness: a solution, or a proof that none exists."""

from collections import Counter, defaultdict, deque
from itertools import pairwise

from whistlestop.progress import Work, spending
from whistlestop.topics.rota.search.branching import branch_and_price
from whistlestop.topics.rota.search.instance import (
    Fairness,
    RotaInstance,
    RotaSolution,
    Stops,
    bits,
    mask,
)
from whistlestop.topics.rota.search.patterns import PlayerClass, Segment, Segmentation
from whistlestop.topics.rota.search.relaxation import FarkasPrices, MasterProblem, solve_relaxation
from whistlestop.topics.rota.search.windows import LeadWindow, LeadWindows

_CERTIFICATES_KEPT = 6
# Some segments, each as the number of its kind.
Key = tuple[int, ...]


class FeasibilityOracle:
    """It remembers what it has ruled out, for all stops that leave segments of the same kinds."""

    def __init__(self, instance: RotaInstance, nodes: int) -> None:
        self.instance, self.nodes = instance, nodes
        self.kinds = Counter(instance.players)
        # False once it has given up on something, after which a None proves nothing.
        self.complete = True
        self._availabilities = list(dict.fromkeys(one.availability for one in instance.players))
        self._reversible = all(
            (own.arrives, own.leaves, own.on_for) == (0, instance.times[-1], 0)
            for own in self._availabilities
        )
        self._kind_of: dict[Segment, int] = {}
        self._numbers: dict[object, int] = {}
        # By key and whether order counts: the targets that are ruled out.
        self._refuted: dict[tuple[Key, bool], list[Fairness]] = defaultdict(list)
        # By key: the latest target that the relaxation met with order ignored.
        self._met: dict[Key, Fairness] = {}
        self._certificates: list[deque[FarkasPrices]] = [
            deque(maxlen=_CERTIFICATES_KEPT) for _ in range(2)
        ]
        self._last: tuple[Stops, LeadWindows] | None = None

    def restart(self, nodes: int) -> None:
        """Go on with another limit on nodes. If it gave up on anything, it drops its refusals."""
        if not self.complete:
            self._refuted.clear()
        self.nodes, self.complete = nodes, True

    def windows(self, stops: Stops) -> LeadWindows:
        """Return the windows for some stops. The last are kept, as they are often wanted again."""
        if self._last is None or self._last[0] != stops:
            segments = list(pairwise(self.instance.boundaries(stops)))
            segmentation = Segmentation(self.instance, segments, self.instance.ordered)
            self._last = stops, LeadWindows(self.kinds, segmentation)
        return self._last[1]

    def solve(self, stops: Stops, target: Fairness) -> Work[RotaSolution | None]:
        """Return a solution that meets the target and stops nowhere else, if one is found."""
        segments = list(pairwise(self.instance.boundaries(stops)))
        key = tuple(map(self._kind, segments))
        bag, ordered = tuple(sorted(key)), self.instance.ordered
        key = bag if not ordered else min(key, key[::-1]) if self._reversible else key
        yield spending(8 + len(key))
        known = (*self._refuted.get((bag, False), ()), *self._refuted.get((key, ordered), ()))
        if any(map(target.is_within, known)):
            return None
        # One refusal that ignores order serves for every order of these segments.
        shared = ordered and len(stops) < len(self.instance.stops)
        if shared and not (yield from self._in_any_order(bag, segments, target)):
            self._refuted[bag, False].append(target)
            return None
        solution = yield from self._solution(self.windows(stops), target)
        if solution is None:
            self._refuted[key, ordered].append(target)
        return solution

    def _kind(self, segment: Segment) -> int:
        """Return one number for all segments that no rule tells apart, but for their order."""
        if segment not in self._kind_of:
            (first, last), slots, instance = segment, mask(*segment), self.instance
            kind = (
                instance.times[last] - instance.times[first],
                instance.needs[first],
                *((bool(a.must & slots), a.may & slots == slots) for a in self._availabilities),
                *(bool(period & slots) for period in instance.open_periods),
                *(limit.slots & slots and (instance.keepers[first],) for limit in instance.limits),
            )
            self._kind_of[segment] = self._numbers.setdefault(kind, len(self._numbers))
        return self._kind_of[segment]

    def _in_any_order(self, bag: Key, segments: list[Segment], target: Fairness) -> Work[bool]:
        """Return whether the relaxation can meet the target, with spells and waits ignored."""
        if bag in self._met and self._met[bag].is_within(target):
            return True
        segmentation = Segmentation(self.instance, sorted(segments, key=self._kind), ordered=False)
        for window in LeadWindows(self.kinds, segmentation).within(target):
            master, _ = _master_problem(segmentation, window)
            if (yield from solve_relaxation(master, self._certificates[False])):
                self._met[bag] = target
                break
        yield spending(segmentation.charge())
        return self._met.get(bag) == target

    def _solution(self, windows: LeadWindows, target: Fairness) -> Work[RotaSolution | None]:
        segmentation, instance = windows.segmentation, self.instance
        for window in windows.within(target):
            master, homes = _master_problem(segmentation, window)
            whole = yield from branch_and_price(master, self._certificates[True], self.nodes)
            self.complete &= whole.complete
            yield spending(segmentation.charge())
            if whole.patterns is not None:
                home = dict(zip(self.kinds, homes, strict=True))
                patterns = [whole.patterns[home[player]].pop() for player in instance.players]
                keepers = list(instance.keepers)
                for index, pattern in enumerate(patterns):
                    for period in bits(pattern >> segmentation.count):
                        for slot in bits(instance.open_periods[period]):
                            keepers[slot] = index
                return instance.solution(list(map(segmentation.slots, patterns)), keepers)
        yield spending(segmentation.charge())
        return None


def _master_problem(cut_up: Segmentation, window: LeadWindow) -> tuple[MasterProblem, list[int]]:
    """Return a window's problem with equal classes merged, and where each class has gone."""
    numbers: dict[PlayerClass, int] = {}
    homes = [numbers.setdefault(each._replace(size=0), len(numbers)) for each in window.classes]
    sizes = [0] * len(numbers)
    for each, home in zip(window.classes, homes, strict=True):
        sizes[home] += each.size
    classes = [each._replace(size=sizes[home]) for each, home in numbers.items()]
    room = [*(limit.most for limit in cut_up.limits), window.room]
    return MasterProblem(cut_up, classes, cut_up.needs, room), homes
