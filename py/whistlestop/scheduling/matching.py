"""The assignment problem, by the Hungarian method with shortest augmenting paths."""

from collections.abc import Sequence


def cheapest_matching(costs: Sequence[Sequence[int]]) -> list[int]:
    """Return a different column for each row, at least total cost. There must be enough.

    >>> cheapest_matching([[4, 1, 3], [2, 0, 5]])
    [1, 0]
    """
    columns = range(len(costs[0]))
    prices = [0] * len(columns)
    owners: dict[int, int] = {}
    matched: list[int] = []
    for row, line in enumerate(costs):
        # Dijkstra's algorithm on costs less prices, from the new row to a column with no owner.
        distances = {column: line[column] - prices[column] for column in columns}
        reached_from = dict.fromkeys(columns, row)
        settled: dict[int, int] = {}
        while (column := min(distances, key=distances.__getitem__)) in owners:
            settled[column], owner = distances.pop(column), owners[column]
            onward = costs[owner]
            base = settled[column] - onward[column] + prices[column]
            for other, known in distances.items():
                if (distance := base + onward[other] - prices[other]) < known:
                    distances[other], reached_from[other] = distance, owner
        for other, distance in settled.items():
            prices[other] += distance - distances[column]
        matched.append(-1)
        while column >= 0:
            owners[column] = owner = reached_from[column]
            matched[owner], column = column, matched[owner]
    return matched
