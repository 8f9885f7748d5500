"""From one lineup to the next: who takes which place, and the swaps and moves to get there."""

from itertools import count, zip_longest

from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.records import GOAL, Change, Lineup, Swap

Places = dict[str, int]


def position_of(problem: RotaProblem, place: int) -> str:
    """Return the position of an outfield place. Places are numbered through the positions."""
    for position, size in problem.positions.items():
        place -= size
        if place <= 0:
            return position
    return ""


def places_after(problem: RotaProblem, before: Places, lineup: Lineup) -> Places:
    """Return everyone's place in a lineup. Those who stay in a position keep their place."""
    outfield = lineup.outfield
    held = {name: place for name, place in before.items() if place != GOAL}
    places = {
        name: place
        for name, place in held.items()
        if outfield.get(name) == position_of(problem, place)
    }
    left = [place for name, place in held.items() if name not in places]
    taken = set(held.values())
    unused = (place for place in count(1) if place not in taken)
    free = [*left, *(next(unused) for _ in range(problem.places - len(held)))]
    for name, position in outfield.items():
        if name not in places:
            suited = (place for place in free if position_of(problem, place) == position)
            places[name] = next(suited, free[0])
            free.remove(places[name])
    return {name: places.get(name, GOAL) for name in lineup.on}


def change_between(old: Lineup, before: Places, new: Lineup, after: Places) -> Change:
    """Return the change from one lineup to another, given the places in each."""
    going = {place: name for name, place in before.items() if name not in after}
    coming = {name: going.pop(place, "") for name, place in after.items() if name not in before}
    unpaired = [on for on, off in coming.items() if not off]
    pairs = [
        *((on, off) for on, off in coming.items() if off),
        *zip_longest(unpaired, going.values(), fillvalue=""),
    ]
    swaps = tuple(Swap(on, off, after[on] if on else before[off]) for on, off in pairs)
    change = Change(new.at, swaps, None if new.keeper == old.keeper else new.keeper)
    was = old.outfield
    change.moves = tuple(
        (name, position)
        for name, position in new.outfield.items()
        if name in before and was.get(name) != position
    )
    return change
