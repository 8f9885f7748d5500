"""Homework in which each student schedules their own jobs. Start with `model.py`.

>>> homework = exercise(machines=3, jobs=8, sizes="2-15", method="lpt", seed="week 5")
>>> print(homework.solution("ada@example.org").value)
27
"""

from whistlestop.errors import InputError, require_type
from whistlestop.topics.exercise.model import Exercise
from whistlestop.topics.exercise.settings import SETTINGS, read_setting

__all__ = ["Exercise", "exercise"]


def exercise(*, site: str = "index.html", **settings: str | int) -> Exercise:
    """The exercise with these settings, which are named as the command's flags are.

    `site` is the address of the page that its links open.
    """
    for name, value in settings.items():
        if name not in SETTINGS:
            message = f"An exercise has no setting {name!r}. Choose from {', '.join(SETTINGS)}."
            raise InputError(message, name)
        require_type(value, str | int, "text or a whole number", name)
    return read_setting({name: str(value) for name, value in settings.items()}, site)
