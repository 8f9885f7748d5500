"""The textbook's rules, one a module. Start with `given_order.py`, the simplest."""

from importlib import import_module

from whistlestop.scheduling import JOB_METHODS
from whistlestop.scheduling.list_scheduling import PriorityRule


def priority_rule(method: str) -> PriorityRule | None:
    """Return the list-scheduling rule of that name, or None if the method is not one."""
    if method not in JOB_METHODS:
        return None
    module = import_module(f"whistlestop.scheduling.{JOB_METHODS[method].module}")
    return getattr(module, "RULE", None)
