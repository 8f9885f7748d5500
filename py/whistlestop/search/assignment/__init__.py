"""The least makespan when each job stays on one machine. Start at `makespan.assignments`.

instance       the jobs and machines in whole numbers, and the lower bound
longest_first  the first assignment, by the LPT rule
rebalancing    local search that shares out the jobs of two machines again
bin_packing    branch and bound for whether the jobs fit by a given time
subset_sums    the sets of jobs whose sizes add up to what is wanted
"""
