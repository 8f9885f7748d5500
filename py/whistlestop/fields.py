"""The fields that views share. `whistlestop.registry` lists those that are one view's own.

A field is a named input: a parameter of a link, an attribute of the element, and often a flag.
Outside Python its name has hyphens for underscores.
"""

# What a plan depends on.
PROBLEM = (
    *("team", "speeds", "objects", "order"),
    *("method", "handover", "max_halts", "effort", "reduce"),
    *("machines", "free_from", "objective", "by", "group_by"),
)
# A whole plan file, which takes the place of the problem.
SCHEME = "scheme"
# How the element looks.
DISPLAY = ("view", "controls", "theme", "notation", "chart", "height", "present")
