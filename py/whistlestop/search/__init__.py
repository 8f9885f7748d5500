"""The searches behind the methods. Each is seeded and budgeted in steps, never in seconds.

Start at the package for the question, whose docstring names its entry point.

splices     any equal objects by a given makespan: beam search
two_types   the fewest halts for two types
lengths     the fewest halts for more types: simulated annealing
exhaustive  proofs for small teams: branch and bound
tradeoff    the least makespan under a cap on halts: local search
sub_teams   harmonic sub-teams
assignment  the least makespan with no handover
unequal     few halts for objects of unequal size
"""

# Past this many agents or objects, the default effort gives an instant answer before a better one.
VAST = 10**10
# The shelf as a type: the last in any list of speeds, where its speed is 0.
SHELF = -1
