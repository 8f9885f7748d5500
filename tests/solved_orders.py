"""Unequal orders with known answers."""

# Speeds, sizes, the optimum, and the least makespan with no handover as CP-SAT proves it.
SOLVED = [
    ("5 2", "6 12 7 19 18 19", "81/7", "12"),
    ("4 2 1", "21 6 18 19 25 30 30 6", "155/7", "45/2"),
    ("4 3 2", "95 33 60 23 22 23 89 21 68 47 74 23", "578/9", "193/3"),
    ("5 4 4 2", "47 26 34 26 55 26 60 41 30 13", "358/15", "24"),
    ("5 4 2 1", "115 70 125 168 148 169 88 117 112 190 167 169 140 190 48 162", "363/2", "182"),
    ("4 4 3 2 2", "360 271 124 304 340 135 163 346 281 269 330 95", "1006/5", "405/2"),
    ("5 5 4 3 1", "94 70 41 41 84 49 21 45 89 90 49 71 85 64 93 65 78 54 90 97", "685/9", "305/4"),
    ("5 5 5 4 2 1", "44 72 25 79 64 90 88 43 82 70 80 63 71 62 18 86 87 60", "592/11", "272/5"),
    (
        "5 5 4 2 2 1",
        "49 23 17 47 28 14 55 16 17 13 40 12 60 60 29 27 29 19 51 23 34 30 16 22 22 28 45 22 54 29",
        "49",
        "49",
    ),
    (
        "4 4 4 3 3 3 1 1",
        "34 31 36 22 26 16 26 42 23 48 37 11 24 11 35 19 12 20 38 42",
        "553/23",
        "97/4",
    ),
]


def large_order(chance, kind, jobs, machines, largest):
    """Speeds and sizes. "even" and "close" are drawn as by França (1994) and Frangioni (2004).

    Of "close" sizes 98% are in the top tenth of the range. "speeds" has machines of speed 2 to 7,
    and "tail" has many small sizes and a few large, as a test suite does.
    """

    def size():
        if kind == "tail":
            return min(largest, 1 + int(chance.lognormvariate(4, 1.6)))
        if kind == "close" and chance.random() < 0.98:
            return chance.randint(largest * 9 // 10, largest)
        return chance.randint(1, largest // 5 if kind == "close" else largest)

    speeds = [chance.randint(2, 7) if kind == "speeds" else 1 for _ in range(machines)]
    return speeds, [size() for _ in range(jobs)]
