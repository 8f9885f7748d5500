"""Proved lower bounds. Start at `status.Bounds`, which gathers those for one problem.

halts          on the halts at the optimum, from `determinants`
makespans      on the makespan with few halts, from `shares`
whole_objects  on the makespan with no halt, for equal objects
loads          the same for jobs of any size
places         a problem's speeds as whole numbers
"""
