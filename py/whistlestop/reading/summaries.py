"""Totals, averages and extremes at the foot of a list or a table, which are not entries."""

from collections.abc import Sequence
from math import fsum, isclose

from whistlestop.reading.entries import Entry
from whistlestop.reading.numbers import shown
from whistlestop.reading.vocabulary import SUMMARY

# Two figures for one thing may each have been rounded.
AGREEMENT = 0.05
_WHY = "it seems to sum up the others"


def leave_out_summaries(entries: Sequence[Entry]) -> None:
    """Leave out the entries that sum up the others, with a doubt unless that is certain.

    >>> entries = [Entry("Ann", "", "40"), Entry("Max", "", "20"), Entry("Mean", "", "30")]
    >>> leave_out_summaries(entries)
    >>> [entry.is_left_out for entry in entries]
    [False, False, True]
    """
    labels = [SUMMARY.fullmatch(entry.name) if entry.mark != '"' else None for entry in entries]
    totals = [at for at, label in enumerate(labels) if label and label["total"]]
    foot = len(entries)
    while foot > 2 and labels[foot - 1]:
        foot -= 1
    # A last entry with no name, under entries that all have one, may be a total too.
    if foot > 2 and not entries[foot - 1].name and all(one.name for one in entries[: foot - 1]):
        foot -= 1
    if len(totals) == len(entries) or (foot == len(entries) and not totals):
        return
    body = [entry for at, entry in enumerate(entries[:foot]) if at not in totals]
    amounts = [float(entry.value or 0) for entry in body]
    counts = [int(entry.copies) if entry.copies.isdecimal() else 1 for entry in body]
    sums = [fsum(amounts), fsum(a * n for a, n in zip(amounts, counts, strict=True))]
    for at in totals:
        # A total that is not the sum may be something else, such as the time of all together.
        is_odd = not _agrees(entries[at], [*sums, sum(counts)]) and len(totals) == 1
        entries[at].leave_out(_WHY * is_odd)
    for entry, label in zip(entries[foot:], labels[foot:], strict=True):
        start = entry.name.lower()[:3]
        if entry.is_left_out or not body:
            continue
        if not label:
            is_sum = entry.copies == str(sum(counts)) if entry.copies else _agrees(entry, sums)
            if is_sum and (entry.place or (entry.joint == "\n" and not entry.copies)):
                entry.leave_out(_WHY * (not entry.copies))
            continue
        # Max may be a name, and Average a kind beside Fast and Slow.
        is_average = start == "ave" and not {"fast", "slow"} & {one.name.lower() for one in body}
        figures = [sums[0] / len(body)] if start == "ave" else [min(amounts), max(amounts)]
        agrees = _agrees(entry, figures)
        is_plain = start not in ("ave", "max", "min", "fas", "slo") or entry.fault
        if is_plain or (agrees and (is_average or len(entries) - foot - len(totals) > 1)):
            entry.leave_out()
        elif agrees or is_average:
            message = f"{shown(entry.name)} is read as an entry, not as a summary of the others."
            entry.doubt("summary", "name", message, is_left_out=True)


def _agrees(entry: Entry, figures: Sequence[float]) -> bool:
    return any(isclose(entry.value or -1, figure, rel_tol=AGREEMENT) for figure in figures)
