"""The rota's search beside CP-SAT, on the games of tests/topics/rota/optima.jsonl.

    python benchmarks/rota.py [--rows 21] [--alone]
    python benchmarks/rota.py --draw 40 --seed 1 >> tests/topics/rota/optima.jsonl

The first compares answers and process time. The second draws new games and prints those that CP-SAT
proves, for the tests to use as second opinions. It needs the `benchmark` extra, unless `--alone`.
"""

import json
import sys
from argparse import ArgumentParser
from fractions import Fraction
from itertools import pairwise
from pathlib import Path
from random import Random
from time import process_time

from whistlestop.errors import InputError
from whistlestop.topics.rota import rota
from whistlestop.topics.rota.rules.rule import RuleConflict

ROWS = Path(__file__).parents[1] / "tests/topics/rota/optima.jsonl"
# Periods, their minutes, and the minutes between changes.
GAMES = [
    *((2, 20, 5), (2, 25, 5), (2, 30, 5), (2, 35, 5), (2, 30, 10), (2, 20, 4), (2, 25, 4)),
    *((4, 10, 5), (4, 12, 4), (4, 8, 4), (3, 20, 5), (4, 10, 10), (1, 60, 5), (2, 30, 3)),
]
FORMATIONS = [(2, 2), (1, 2, 1), (2, 2, 1), (2, 3, 1), (3, 3, 2), (4, 4, 2), (1,) * 7]


def ours(game):
    """Return the spread, sum of squares and stoppages, or None; and whether that is proved."""
    rules = {name: game[name] for name in game.keys() - {"periods", "minutes", "optimum"}}
    try:
        best = rota(length=f"{game['periods']} x {game['minutes']} min", **rules)
    except InputError as error:
        return None, isinstance(error, RuleConflict)
    return [str(best.spread), str(best.squares), len(best.stoppages)], best.proved


class CpSatRota:
    """A 0/1 variable for each player, slot and position. It reads the game by itself."""

    def __init__(self, game):
        from ortools.sat.python import cp_model

        self.game, self.model = game, cp_model.CpModel()
        self.period, self.end = game["minutes"], game["minutes"] * game["periods"]
        step = game.get("every") if isinstance(game.get("every"), int) else self.period
        offsets = {*range(0, self.period, step), *game.get("at", ())}
        self.times = [t for t in range(self.end + 1) if t % self.period in offsets]
        self.slots = list(pairwise(self.times))
        self.players = range(1, game["players"] + 1)
        self.stays = {
            p: (self.entry("late", p, 0), self.entry("leaves", p, self.end)) for p in self.players
        }
        self.on = {p: [self.model.new_bool_var("") for _ in self.slots] for p in self.players}
        keepers = game.get("keepers", [])
        self.fixed = keepers if len(keepers) == 1 else []
        self.stoppages = self.add_stoppages(self.add_positions(self.add_keepers(keepers)))
        self.add_groups()
        for player in set(self.players).difference(self.fixed):
            self.add_spells_and_waits(player)
        self.add_fairness()

    def entry(self, rule, player, default):
        return self.game.get(rule, {}).get(str(player), default)

    def add_keepers(self, keepers):
        """Return, for each player and period, whether they are in goal."""
        periods = range(self.game["periods"])
        if keepers != "rotate":
            named = [keepers[k % len(keepers)] if keepers else 0 for k in periods]
            return {p: [int(p == keeper) for keeper in named] for p in self.players}
        goal = {p: [self.model.new_bool_var("") for _ in periods] for p in self.players}
        for own in goal.values():
            self.model.add_at_most_one(own)
        for period in periods:
            self.model.add_exactly_one(own[period] for own in goal.values())
        return goal

    def add_positions(self, goal):
        """Return the variables that may change only at a stoppage, as a list for each slot."""
        outfield = self.game["places"] - bool(self.game.get("keepers"))
        sizes, changing = self.game.get("positions", {"": outfield}), []
        for at, (start, _) in enumerate(self.slots):
            able = [(p, where) for p in self.players for where in self.entry("can", p, sizes)]
            plays = {pair: self.model.new_bool_var("") for pair in able}
            for where, size in sizes.items():
                self.model.add(sum(plays[pair] for pair in able if pair[1] == where) == size)
            for p in self.players:
                own = sum(plays[pair] for pair in able if pair[0] == p)
                self.model.add(self.on[p][at] == own + goal[p][start // self.period])
            changing.append(list(plays.values()))
        return changing

    def add_stoppages(self, changing):
        stops = []
        for at, (start, _) in enumerate(self.slots):
            if start % self.period:
                stops.append(self.model.new_bool_var(""))
                for before, after in zip(changing[at - 1], changing[at], strict=True):
                    self.model.add(before == after).only_enforce_if(~stops[-1])
        if "max_stoppages" in self.game:
            self.model.add(sum(stops) <= self.game["max_stoppages"])
        return sum(stops)

    def add_groups(self):
        for at in range(len(self.slots)):
            for most, group in self.game.get("at_most", ()):
                self.model.add(sum(self.on[p][at] for p in group) <= most)
            for least, group in self.game.get("at_least", ()):
                self.model.add(sum(self.on[p][at] for p in group) >= least)
            for player in [*self.game.get("always", ()), *self.game.get("starters", []) * (not at)]:
                self.model.add(self.on[player][at] == 1)

    def add_spells_and_waits(self, player):
        on, (arrives, leaves) = self.on[player], self.stays[player]
        spell, wait = self.game.get("min_spell", 0), self.game.get("max_bench", self.end)
        for at, (start, end) in enumerate(self.slots):
            if start < arrives or end > leaves:
                self.model.add(on[at] == 0)
            comes = [~on[at], *on[at - 1 : at]] if at else [~on[0]]
            if start + spell > self.end:
                self.model.add_bool_or(comes)
            for later in range(at + 1, len(on)):
                if self.times[later] < start + spell:
                    self.model.add_bool_or([*comes, on[later]])
            for last in range(at, len(on)):
                if min(self.times[last + 1], leaves) - max(start, arrives) > wait:
                    self.model.add_bool_or(on[at : last + 1])
                    break

    def add_fairness(self):
        """Set the `spread` and the `squares`, each times `scale`, and each sharer's `leads`."""
        outside = {*self.fixed, *self.game.get("always", ())}
        present = {p: b - a for p, (a, b) in self.stays.items() if p not in outside}
        self.scale, shared = sum(present.values()), (self.game["places"] - len(outside)) * self.end
        far = self.scale * (self.end + 20)
        low, high = (self.model.new_int_var(-far, far, "") for _ in range(2))
        self.spread, self.squares, self.leads = high - low, 0, []
        for player, time in present.items():
            minutes = self.model.new_int_var(0, self.end, "")
            square = self.model.new_int_var(0, self.end**2, "")
            slots = zip(self.slots, self.on[player], strict=True)
            self.model.add(minutes == sum((end - start) * on for (start, end), on in slots))
            self.model.add_multiplication_equality(square, [minutes, minutes])
            before = self.scale * self.entry("played", player, 0) - shared * time
            self.leads.append(before + self.scale * minutes)
            self.model.add(low <= self.leads[-1])
            self.model.add(self.leads[-1] <= high)
            self.squares += self.scale * square + 2 * before * minutes


def by_cp_sat(game, seconds):
    """Return what `ours` does, by minimising one objective after another."""
    from ortools.sat.python import cp_model

    posed, solver, proved = CpSatRota(game), cp_model.CpSolver(), True
    # With one worker it lacks the parts that prove bounds, and is several times slower.
    solver.parameters.num_workers = 8
    solver.parameters.max_deterministic_time = seconds
    for objective in posed.spread, posed.squares, posed.stoppages:
        posed.model.minimize(objective)
        status = solver.solve(posed.model)
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            return None, status == cp_model.INFEASIBLE
        proved &= status == cp_model.OPTIMAL
        posed.model.add(objective <= round(solver.objective_value))
    leads = [Fraction(solver.value(lead), posed.scale) for lead in posed.leads]
    squares = sum(lead**2 for lead in leads)
    return [str(max(leads) - min(leads)), str(squares), round(solver.objective_value)], proved


def drawn(random):
    """Return a game of up to 16 players, with some rules."""
    (periods, minutes, every), sizes = random.choice(GAMES), random.choice(FORMATIONS)
    keepers = random.choice(([], [1], list(range(1, periods + 1)), "rotate"))
    places, end = sum(sizes) + bool(keepers), periods * minutes
    players = random.randint(places + 2, min(16, 2 * places))
    game = {"players": players, "places": places, "periods": periods, "minutes": minutes}
    game |= {"every": every} | ({"keepers": keepers} if keepers else {})

    def some(count):
        return sorted(random.sample(range(1, players + 1), count))

    if random.random() < 0.7:
        names = "ABCDEFG"[: len(sizes)]
        game["positions"] = dict(zip(names, sizes, strict=True))
        game["can"] = {
            str(p): sorted(set(random.choices(names, sizes, k=random.randint(1, len(sizes)))))
            for p in some(random.randint(players // 2, players))
        }
    options = {
        "at_most": [[random.randint(2, 3), some(4)]],
        "at_least": [[1, some(random.randint(2, 3))]],
        "always": [random.randint(2, players - 2)],
        "starters": [p for p in some(2) if p < players] or [2],
        "late": {str(players): random.randint(3, end // 2)},
        "leaves": {str(players - 1): random.randint(end // 2, end - 3)},
        "played": {str(p): random.choice((2, 3, 5, 5, 10, -5)) for p in some(players // 2)},
        "min_spell": random.randint(every + 1, 2 * every),
        "max_bench": random.randint(2 * every, 4 * every),
        "max_stoppages": random.randint(1, 5),
    }
    return game | {rule: value for rule, value in options.items() if random.random() < 0.25}


def compare(games, seconds):
    solvers = {"whistlestop": ours}
    if seconds:
        solvers["CP-SAT"] = lambda game: by_cp_sat(game, seconds)
        by_cp_sat(games[0], seconds)  # So that its import is not timed.
    print("| solver | games | optimum found | proved | seconds in all | slowest |")
    print("| --- | --- | --- | --- | --- | --- |")
    for name, solver in solvers.items():
        right, proofs, times = 0, 0, []
        for game in games:
            start = process_time()
            answer, proved = solver(game)
            times.append(process_time() - start)
            # Some games have only their spread stored.
            right += (answer and answer[: len(game["optimum"] or ())]) == game["optimum"]
            proofs += proved
        figures = len(games), right, proofs, f"{sum(times):.1f}", f"{max(times):.2f}"
        print("|", name, *(f"| {figure}" for figure in figures), "|", flush=True)


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, help="use only the first so many")
    parser.add_argument("--alone", action="store_true", help="leave CP-SAT out")
    parser.add_argument("--draw", type=int, help="draw so many new games")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument(
        "--seconds", type=float, default=10, help="CP-SAT's deterministic time for an objective"
    )
    args = parser.parse_args()
    if args.draw is None:
        games = [json.loads(line) for line in ROWS.read_text("utf-8").splitlines()]
        compare(games[: args.rows], None if args.alone else args.seconds)
        return
    random = Random(args.seed)
    for game in (drawn(random) for _ in range(args.draw)):
        optimum, proved = by_cp_sat(game, args.seconds)
        line = json.dumps(game | {"optimum": optimum})
        print(line, file=sys.stdout if proved else sys.stderr, flush=True)


if __name__ == "__main__":
    main()
