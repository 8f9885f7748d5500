"""One rota as the page shows it: sentences, steps, a pitch picture for each, and a chart."""

from typing import TypedDict

from whistlestop.topics.rota.changes import position_of
from whistlestop.topics.rota.clock.log import MatchPlan, plan_of
from whistlestop.topics.rota.limits import MAX_RULED_PLAYERS
from whistlestop.topics.rota.page.season import GameEnd, game_end
from whistlestop.topics.rota.phrases import figure
from whistlestop.topics.rota.problem import ZERO, RotaProblem
from whistlestop.topics.rota.records import GOAL, MINUTES, Spell
from whistlestop.topics.rota.result import Rota
from whistlestop.topics.rota.writing import words
from whistlestop.topics.rota.writing.files import as_csv
from whistlestop.topics.rota.writing.steps import Cue, CueKind, cue_lines, cues, label
from whistlestop.writing.chart import Chart, ChartBar, ChartMark

_MOST_ON_A_PITCH, _MOST_ROWS = 15, 4
_IN_GOAL, _COLOURS = "#7fcba4", ("#f4b942", "#79b4e3", "#e5a0c4", "#b5a5ea", "#f09a72", "#c4cf6a")


class PitchSpot(TypedDict):
    """A player in the pitch picture, and whether they have just come on or moved."""

    name: str
    position: str
    new: bool


class RotaMoment(TypedDict):
    """A game's start, a break or a stoppage."""

    kind: CueKind
    label: str
    # What to do: each line is a name, and what is said of them.
    lines: list[tuple[str, str]]
    # With no rule: who comes on, who goes off, and the number of the place.
    swaps: list[tuple[str, str, int]]
    # The rows of the pitch picture, from the far end to our goal; and who is on the bench.
    pitch: list[list[PitchSpot]]
    bench: list[str]


class RotaSheet(TypedDict):
    """All that is shown of one rota."""

    setting: str
    headline: str
    fairness: str
    claim: str
    remark: str
    balance: str
    proved: bool
    ruled: bool
    moments: list[RotaMoment]
    # Each playing time with those who get it, unless it is the same for all.
    totals: list[tuple[str, str]]
    chart: Chart
    message: str
    csv: str
    # What the match clock starts from, if it can follow this rota; and what the game leaves behind.
    plan: MatchPlan | None
    end: GameEnd | None


def sheet_of(rota: Rota) -> RotaSheet:
    """Return what the page shows of a rota."""
    problem, ruled = rota.problem, bool(rota.problem.rules)
    timed = problem.unit == MINUTES and len(problem.players) <= MAX_RULED_PLAYERS
    return RotaSheet(
        setting=words.setting(problem),
        headline=words.headline(rota),
        fairness=words.fairness(rota),
        claim=words.claim(rota),
        remark=words.remark(rota),
        balance=words.balance(rota),
        proved=rota.proved,
        ruled=ruled,
        moments=[moment_of(problem, cue) for cue in cues(rota)],
        totals=words.totals(rota) if len(set(rota.minutes.values())) > 1 else [],
        chart=_chart(rota),
        message=words.message(rota),
        csv=as_csv(rota),
        plan=plan_of(rota, 0) if timed else None,
        end=game_end(rota) if ruled else None,
    )


def moment_of(problem: RotaProblem, cue: Cue) -> RotaMoment:
    """Return one cue as the page shows it."""
    at, swaps = cue.lineup.at, [(on, off, place) for on, off, place in cue.change.swaps]
    if cue.kind == "start":
        swaps = [(name, "", place) for name, place in cue.places.items()]
    # A distance, or a crowd, has no pitch.
    drawn = problem.places <= _MOST_ON_A_PITCH and len(problem.players) <= MAX_RULED_PLAYERS
    drawn &= problem.unit == MINUTES or bool(problem.rules)
    there = (
        name for name in problem.players if problem.back_at(name) <= at < problem.stay(name)[1]
    )
    return RotaMoment(
        kind=cue.kind,
        label=label(problem, at),
        lines=cue_lines(problem, cue),
        swaps=swaps,
        pitch=_pitch(problem, cue) if drawn else [],
        bench=[name for name in there if name not in cue.places] if drawn else [],
    )


def _pitch(problem: RotaProblem, cue: Cue) -> list[list[PitchSpot]]:
    """Return a row for each position; or, with none or many, three or so even rows."""
    new = {cue.change.keeper, *(on for on, *_ in (*cue.change.swaps, *cue.change.moves))}
    spots = [
        PitchSpot(name=name, position=position_of(problem, place), new=name in new)
        for name, place in sorted(cue.places.items(), key=lambda pair: pair[1])
        if place != GOAL
    ]
    rows = [[spot for spot in spots if spot["position"] == name] for name in problem.positions]
    if not 1 < len(rows) <= _MOST_ROWS:
        count = min(3, (len(spots) + 1) // 2)
        ends = [(2 * row * len(spots) + count) // (2 * count or 1) for row in range(count + 1)]
        rows = [spots[ends[row] : ends[row + 1]] for row in range(count)]
    if keeper := cue.lineup.keeper:
        rows.insert(0, [PitchSpot(name=keeper, position="Goal", new=keeper in new)])
    return rows[::-1]


def _chart(rota: Rota) -> Chart:
    """Return a lane for each player who comes, with a bar for each spell."""
    problem, positions = rota.problem, list(rota.problem.positions)

    def bar(lane: int, spell: Spell) -> ChartBar:
        index = positions.index(spell.position) if spell.position in positions else 0
        return ChartBar(
            lane=lane,
            start=float(spell.start),
            end=float(spell.end),
            paint=_IN_GOAL if spell.goal else _COLOURS[index % len(_COLOURS)],
            label=spell.position or ("" if problem.rules else str(spell.place)),
        )

    marks = [
        ChartMark(kind="stop" if cue.kind == "stoppage" else "line", at=float(cue.lineup.at))
        for cue in cues(rota)[1:]
    ]
    for lane, name in enumerate(problem.squad):
        arrives, leaves = problem.stay(name)
        for start, end in (ZERO, arrives), *problem.away.get(name, ()), (leaves, rota.length):
            if start < end:
                away = ChartMark(
                    kind="busy", at=float(start), until=float(end), lane=lane, label="away"
                )
                marks.append(away)
    return Chart(
        title="Who is on when",
        unit=problem.unit,
        end=float(rota.length),
        lanes=[{"name": n, "total": figure(rota.minutes[n], problem.unit)} for n in problem.squad],
        bars=[bar(lane, spell) for lane, n in enumerate(problem.squad) for spell in rota.spells[n]],
        marks=marks,
    )
