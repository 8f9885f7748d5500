"""The examples that the Python view offers, each a title and its code."""

EXAMPLES = (
    (
        "Your own scheme, from a matrix",
        """from whistlestop import Matrix

# A row for each object, a column for each atomic unit.
# 1 is the type with more agents, and 0 is the other.
matrix = Matrix([
    [1, 1, 0, 0, 1],
    [1, 1, 0, 1, 0],
    [1, 1, 1, 0, 0],
    [0, 0, 1, 1, 1],
    [0, 0, 1, 1, 1],
])
print("Three 1s in every row and column:", matrix.is_uniform(3))

# Change an entry, and the verifier says what breaks.
show(matrix, "3x1h 2x2h")
""",
    ),
    (
        "Your own scheme, from cohorts",
        """from fractions import Fraction

from whistlestop import Cohort, Leg, Plan, read_team

team = read_team("20x1h 20x2h")
FAST, SLOW = 0, 1  # indexes into team.types
swap, end = Fraction(2, 3), Fraction(4, 3)  # hours

# A cohort is a number of objects with the same legs.
plan = Plan(team, [
    Cohort(20, [Leg(FAST, 0, swap), Leg(SLOW, swap, end)]),
    Cohort(20, [Leg(SLOW, 0, swap), Leg(FAST, swap, end)]),
])
show(plan)
""",
    ),
    (
        "Euclid's stages",
        """import whistlestop

team = whistlestop.read_team("8x1h 5x2h")
for stage in whistlestop.stages(team):
    print(f"Stage {stage.number}: {stage.line}")
show(whistlestop.solve(team, method="euclidean"))
""",
    ),
    (
        "Objects of unequal size",
        """from whistlestop import solve

for method in ("level", "splice", "none", "fewest"):
    plan = solve(speeds="2 1 2", order="7 5 3", method=method)
    print(f"{method:7} makespan {plan.makespan},", plan.preemptions, "preemptions")
show(plan)
""",
    ),
    (
        "Longest first, against the optimum",
        """from whistlestop import solve

for method in ("none", "lpt"):
    plan = solve(machines=4, order="7 7 6 6 5 5 4 4 4", method=method)
    print(f"{method:5} makespan {plan.makespan}")
show(plan)
""",
    ),
    (
        "Where Euclid can be beaten",
        """from whistlestop import solve

for slow in range(1, 9):
    team = f"{slow + 1}x1h {slow}x2h"
    euclid = solve(team, method="euclidean")
    fewest = solve(team, method="fewest")
    print(team, "Euclid", euclid.halts, "fewest", fewest.halts)
show(fewest)
""",
    ),
    (
        "Follow one object",
        """import whistlestop

plan = whistlestop.solve("3x1h 4x2h 1x4h", method="cyclic")
for leg in plan.object_legs(5):
    built = plan.progress(5, leg.end)
    print(f"Agent {leg.agent} until {leg.end} h: {built} built")
whistlestop.verify(plan)
""",
    ),
    (
        "The matrix in NumPy",
        """import numpy  # fetched when you press Run

import whistlestop

plan = whistlestop.solve("5x1h 4x2h", method="fewest")
matrix = numpy.asarray(plan.matrix())
print("Row sums:", matrix.sum(axis=1))
print("Column sums:", matrix.sum(axis=0))
matrix
""",
    ),
)
