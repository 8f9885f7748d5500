"""Random job problems, drawn as a course's exercises are."""

from fractions import Fraction
from random import Random

from whistlestop.model.jobs import Job, JobProblem, Machine
from whistlestop.model.objectives import OBJECTIVES

FEATURES = ("speeds", "times", "release", "weight", "after", "only", "free_from")


def drawn(seed, jobs, machines, objective=None, features=None, largest=20):
    """A problem with the features named, or with a random mix of them."""
    random = Random(seed)
    objective = objective or random.choice(list(OBJECTIVES))
    if features is None:
        features = [name for name in FEATURES if random.random() < 0.35]

    def number(feature, low, high, otherwise):
        return Fraction(random.randint(low, high) if feature in features else otherwise)

    team = [
        Machine(number("speeds", 1, 4, 1), "", number("free_from", 0, largest // 3, 0))
        for _ in range(machines)
    ]
    speed = machines if "times" in features else sum(machine.speed for machine in team)
    horizon = max(2, int(jobs * largest / 2 / speed))
    listed = []
    for index in range(jobs):
        times = [Fraction(random.randint(1, largest)) for _ in team] * ("times" in features)
        release = number("release", 0, horizon // 2, 0)
        after = random.sample(range(index), min(index, random.choice([0, 0, 1, 1, 2])))
        only = random.sample(range(machines), random.randint(0, machines))
        listed.append(
            Job(
                min(times) if times else Fraction(random.randint(1, largest)),
                "",
                release,
                release + random.randint(1, horizon),
                number("weight", 1, 5, 1),
                tuple(sorted(after)) * ("after" in features),
                tuple(sorted(only)) * ("only" in features),
                tuple(times),
            )
        )
    return JobProblem(tuple(team), tuple(listed), objective)
