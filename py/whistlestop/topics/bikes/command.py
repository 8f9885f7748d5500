"""Share bicycles along a road in the least time, or check a plan for who rides where."""

from argparse import ArgumentParser, Namespace

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.model.matrix import Matrix
from whistlestop.numerals import clock_first, counted
from whistlestop.registry import VIEWS
from whistlestop.terminal.options import read_file
from whistlestop.topics import bikes
from whistlestop.topics.bikes.limits import MAX_TRAVELLERS
from whistlestop.topics.bikes.reading import read_party, read_rides
from whistlestop.topics.bikes.words import describe_handovers, describe_road, verdict
from whistlestop.writing.columns import table

_SCHEMES = {"Long rides": bikes.long_rides, "Short rides": bikes.short_rides}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("travellers", nargs="?", help="how many travel")
    parser.add_argument("--bikes", metavar="K", help="how many bicycles they share")
    parser.add_argument(
        "--ride", metavar="TIME", help="the whole road by bicycle (default 1h), or a speed: 12mph"
    )
    parser.add_argument(
        "--walk", metavar="TIME", help="the whole road on foot (default 2h), or a speed: 5km/h"
    )
    parser.add_argument("--distance", metavar="LENGTH", help="of the road, for speeds: 10km")
    parser.add_argument(
        "--rides", metavar="ROWS", help="a plan to check, with 1 to ride: 110,101,011"
    )
    parser.add_argument(
        "--matrix", metavar="FILE", help="the same from a file; - is standard input"
    )


def run(args: Namespace) -> int:
    """Print the two times, and the two schemes or the verdict on a matrix: 1 if it fails."""
    matrix = _matrix(args)
    fields = {name: getattr(args, name) or "" for name in VIEWS["bikes"].fields}
    party = read_party(fields, matrix)
    checked = matrix and bikes.journey(matrix, party.bikes, party.ride, party.walk)
    times = [
        ("Least time", clock_first(bikes.biker_hiker_time(**party._asdict()))),
        ("If bicycles could jump", clock_first(bikes.harmonic_time(**party._asdict()))),
    ]
    print(f"{counted(party.travellers, 'traveller')}, {counted(party.bikes, 'bicycle')}")
    if args.distance:
        print(describe_road(party.ride, party.walk))
    print(table(times))
    if checked:
        print(f"\n{verdict(checked)}")
        if checked.shortages:
            return 1
        print(describe_handovers(checked))
    elif party.travellers > MAX_TRAVELLERS:
        print(f"\nThe plans are listed for up to {MAX_TRAVELLERS} travellers.")
    else:
        for name, scheme in _SCHEMES.items():
            journey = bikes.journey(
                scheme(party.travellers, party.bikes), party.bikes, party.ride, party.walk
            )
            said = verdict(journey) if journey.shortages else describe_handovers(journey)
            print(f"\n{name}: {said}")
            print("\n".join("".join(map(str, row)) for row in journey.matrix.rows))
    return 0


def _matrix(args: Namespace) -> Matrix | None:
    """The matrix to check, if one was given."""
    if sum(given is not None for given in (args.travellers, args.rides, args.matrix)) != 1:
        raise InputError("Give one of: a number of travellers (8 --bikes 3), --rides, --matrix.")
    if args.matrix is None:
        return None if args.rides is None else read_rides(args.rides)
    data = read_file(args.matrix, limits.MAX_TABLE_BYTES)
    if len(data) > limits.MAX_TABLE_BYTES:
        raise LimitError(f"A matrix file may have at most {limits.MAX_TABLE_BYTES:,} bytes.")
    return read_rides(data)
