"""The bottleneck transportation problem: make the least quota in use as large as it can be."""

from collections.abc import Iterator, Sequence

# Work is counted in looks at a quota. Keeping a row in its seat, or moving it, costs this many.
LOOKS_A_ROW = 10
_LOOKS_A_PATH = 60
LOOKS_A_STEP = 10

# How many objects of each row are with one type.
Seated = dict[int, int]
# How a type was reached: a row moves to it from another type, or from waiting.
_Arc = tuple[int, int | None]


class BottleneckAssignment:
    """Rows of objects with quotas left, and types with places: a transportation problem.

    `length` starts at an upper bound, and falls only when some object has no way to a free place
    through quotas that long. So it ends as the longest interval that any assignment allows.
    """

    def __init__(self, quotas: Sequence[Sequence[int]], places: Sequence[int]) -> None:
        self._quotas, self._free = quotas, list(places)
        by_type = (
            max(column) for column, k in zip(zip(*quotas, strict=True), places, strict=True) if k
        )
        self.length = min(*map(max, quotas), *by_type)
        self.seated: list[Seated] = [{} for _ in places]

    def fill(self, rows: Sequence[tuple[int, int]]) -> Iterator[int]:
        """Seat the rows, each (objects, present type), and yield the looks taken as they go.

        Objects stay where they are unless that would cut the interval short.
        """
        waiting = []
        for row, (objects, kind) in enumerate(rows):
            if self._quotas[row][kind] >= self.length:
                self.seated[kind][row] = objects
                self._free[kind] -= objects
            else:
                waiting.append((objects, row))
        yield len(rows) * (LOOKS_A_ROW + len(self._free))
        for objects, row in sorted(waiting, reverse=True):
            while objects:
                came, kind, looks = self._augmenting_path(row)
                objects -= self._move(objects, came, kind)
                yield looks

    def _augmenting_path(self, first: int) -> tuple[dict[int, _Arc], int, int]:
        """Return the widest path of moves from a waiting row to a type with a free place."""
        offers: dict[int, tuple[int, _Arc]] = {
            kind: (quota, (first, None)) for kind, quota in enumerate(self._quotas[first])
        }
        came: dict[int, _Arc] = {}
        looks = _LOOKS_A_PATH

        def promise(kind: int) -> tuple[int, bool, int]:
            quota, _ = offers[kind]
            return min(quota, self.length), self._free[kind] > 0, quota

        while True:
            looks += 4 * len(offers)
            kind = max(offers, key=promise)
            quota, came[kind] = offers.pop(kind)
            self.length = min(self.length, quota)
            if self._free[kind]:
                return came, kind, looks
            looks += self._widen(offers, kind)

    def _widen(self, offers: dict[int, tuple[int, _Arc]], kind: int) -> int:
        """Offer a type's rows to the types not yet reached, until one has a free place to go to."""
        looks = 0
        for row in self.seated[kind]:
            quotas = self._quotas[row]
            looks += len(offers)
            for other, (best, _) in offers.items():
                if best < self.length and quotas[other] > best:
                    offers[other] = quotas[other], (row, kind)
                    if quotas[other] >= self.length and self._free[other]:
                        return looks
        return looks

    def _move(self, objects: int, came: dict[int, _Arc], last: int) -> int:
        """Move as many of the objects as the path can carry, and return how many."""
        chain, kind = [], last
        objects = min(objects, self._free[last])
        while True:
            row, source = came[kind]
            chain.append((row, source, kind))
            if source is None:
                break
            objects, kind = min(objects, self.seated[source][row]), source
        self._free[last] -= objects
        for row, source, kind in chain:
            self.seated[kind][row] = self.seated[kind].get(row, 0) + objects
            if source is not None:
                self.seated[source][row] -= objects
                if not self.seated[source][row]:
                    del self.seated[source][row]
        return objects
