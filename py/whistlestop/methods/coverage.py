"""Which problems a method covers. Each rule returns its objection, or "" if it has none."""

from collections.abc import Callable

from whistlestop.model.problem import Problem

# It is given the problem and the method's name.
Rule = Callable[[Problem, str], str]


def equal_sizes(problem: Problem, method: str) -> str:
    """Require objects of one size."""
    if not problem.is_unequal:
        return ""
    return f"The {method} scheme is for items of one size. Use splice for any order."


def one_object_each(problem: Problem, method: str) -> str:
    """Require as many objects as agents."""
    if problem.objects == problem.team.agents:
        return ""
    return (
        f"The {method} scheme makes one item for each worker: {problem.team.agents:,}, "
        f"not {problem.objects:,}. Use splice for any order."
    )


def two_types(problem: Problem, method: str) -> str:
    """Require at most two types."""
    types = len(problem.team.types)
    if types <= 2:
        return ""
    return (
        f"The {method} scheme is for two speeds, and this team has {types}. "
        "Use splice for any team."
    )


def equal_speeds(problem: Problem, method: str) -> str:
    """Require agents of one type."""
    types = len(problem.team.types)
    if types == 1:
        return ""
    return (
        f"The {method} rule is for workers of one speed, and this team has {types} speeds. "
        "Use splice or level for any team."
    )


def has_cap(problem: Problem, method: str) -> str:
    """Require a cap on the halts."""
    if problem.max_halts is not None:
        return ""
    return f"The {method} method needs a cap on the stops. Use best without one."
