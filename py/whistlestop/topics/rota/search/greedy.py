"""A greedy first solution, made in one pass."""

from itertools import pairwise

from whistlestop.topics.rota.search.instance import RotaInstance, RotaSolution, Stops, mask


def greedy(instance: RotaInstance, stops: Stops) -> RotaSolution | None:
    """Put on those who must be, then those with least time to spare. None if a rule gets broken."""
    times, players = instance.times, instance.players
    patterns, in_goal = [0] * len(players), instance.in_goal(instance.keepers)
    # When each came on or went off.
    since = [-player.availability.on_for or player.availability.arrives for player in players]

    def urgency(index: int) -> tuple[int, int]:
        own, pattern = players[index].availability, patterns[index]
        playing = pattern >> first - 1 & 1 if first else own.on_for
        to_come = instance.total(own.may & mask(first, len(instance.needs)))
        if slots & ~own.may or (not playing and to_come < instance.min_spell):
            return 3, 0
        too_short = playing and times[first] - since[index] < instance.min_spell
        if (own.must | in_goal[index]) & slots or too_short:
            return 0, 0
        wait = min(times[last], own.leaves) - (times[first] if playing else since[index])
        overdue = instance.max_bench is not None and wait > instance.max_bench
        return 2 - overdue, players[index].lead + (
            instance.total(pattern) + to_come
        ) * instance.scale

    def has_room(index: int) -> bool:
        side = sum(1 << other for other in (*chosen, index))
        outfield = sum(1 << other for other in (*chosen, index) if not in_goal[other] & slots)
        return all(
            (limit.members & (outfield if limit.outfield else side)).bit_count() <= limit.most
            for limit in instance.limits
            if limit.slots & slots
        )

    on = {index for index, player in enumerate(players) if player.availability.on_for}
    for first, last in pairwise(instance.boundaries(stops)):
        slots = mask(first, last)
        chosen: set[int] = set()
        for index in sorted(range(len(players)), key=urgency):
            if len(chosen) < instance.needs[first] and (not instance.limits or has_room(index)):
                chosen.add(index)
                patterns[index] |= slots
        if len(chosen) < instance.needs[first]:
            return None
        for index in chosen ^ on:
            since[index] = times[first]
        on = chosen
    sound = all(map(instance.allows, players, patterns)) and instance.keeps_limits(
        patterns, in_goal
    )
    keeping = not any(goal & ~pattern for goal, pattern in zip(in_goal, patterns, strict=True))
    return instance.solution(patterns, instance.keepers) if sound and keeping else None
