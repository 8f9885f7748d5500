"""Beam search over splices: at each depth, keep the states with the best estimates."""

from collections.abc import Callable, Iterable
from math import inf
from operator import attrgetter
from typing import NamedTuple

from whistlestop.progress import Search, Step, Work, found, spending
from whistlestop.search.splices.heuristic import SpliceMove, estimate, heaviest, runs
from whistlestop.search.splices.states import BeamState, BundleSums

STEPS_TO_RANK, STEPS_TO_MAKE = 6, 84
# A splice can be made from either end. The second way is kept only if the beam has room.
_SECOND_WAY = 0.5

Offer = Callable[[BeamState], Iterable[SpliceMove]]
# Further states that a state can lead to, with the steps spent on them in between.
Detours = Callable[[BeamState], Iterable[Step[BeamState]]]


class _Candidate(NamedTuple):
    splice: SpliceMove
    state: BeamState


class _RankedState(NamedTuple):
    estimate: float
    state: BeamState


def beam(
    states: list[BeamState],
    width: int,
    to_beat: float = inf,
    offer: Offer = runs,
    detours: Detours | None = None,
) -> Search[BeamState]:
    """Yield finished states, each with fewer halts than the last, and the steps spent."""
    # The heuristic might put off a hard bundle for ever, so past this depth it is ignored.
    patience = 2 * max(sum(2 + b.size.bit_length() for b in state.bundles) for state in states)
    while states:
        offers: list[_Candidate] = []
        ranked: list[_RankedState] = []
        for state in states:
            if state.is_done and (closed := state.closed()).halts < to_beat:
                to_beat = closed.halts
                yield found(closed)
            elif not state.is_done and state.halts < to_beat:
                splices = (patience > 0 and list(offer(state))) or [heaviest(state)]
                offers += [_Candidate(splice, state) for splice in splices]
                yield spending(STEPS_TO_RANK * (len(splices) + len(state.bundles) // 4))
                for step in detours(state) if detours and patience > 0 else ():
                    if step.found is not None:
                        ranked.append(_RankedState(estimate(step.found), step.found))
                    else:
                        yield step
        ranked += yield from _best_made(offers, width)
        if offers and not ranked:
            stuck = offers[0].state
            ranked = yield from _best_made([_Candidate(heaviest(stuck), stuck)], width)
        states = [each.state for each in sorted(ranked, key=attrgetter("estimate"))[:width]]
        patience -= 1


def _best_made(offers: list[_Candidate], width: int) -> Work[list[_RankedState]]:
    """Return the states after the most promising splices, which shows which reuse a halt."""
    made: dict[tuple[int, BundleSums], BeamState] = {}
    for splice, parent in sorted(offers, key=lambda offer: offer.splice.estimate):
        for way, state in enumerate(splice.made(parent)):
            rival = made.get((way, state.sums))
            if not rival or state.halts < rival.halts:
                made[way, state.sums] = state
        yield spending(STEPS_TO_MAKE if splice.ways else 0)
        if len(made) >= 2 * width:
            break
    return [
        _RankedState(estimate(state) + way * _SECOND_WAY, state) for (way, _), state in made.items()
    ]
