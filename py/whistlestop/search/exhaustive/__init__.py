"""Exact searches, which find plans and prove that none is better. Start at `fewest_halts`.

fewest_halts    iterative deepening over the halts of a plan at the optimum
chains          such a plan as counted chains
branching       branch and bound over the chains, with `nodes`, `regions` and `segments`
polytopes       the lengths that the intervals may still have
exact_cover     the counts of the chains, once the lengths are known
grid_search     only the likeliest lengths
least_makespan  the least makespan for a few halts, with `deadline`
resumable       searches that take turns
"""
