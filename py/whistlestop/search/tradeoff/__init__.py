"""The least makespan for equal objects and a cap on halts. Start at `caps.CapSearches`.

caps              which search is run for each number of halts
tables            a plan as counted rows, and its exact timing
interval_lengths  the best lengths for fixed rows: a linear programme
initial_tables    first rows for fixed lengths, by a greedy assignment
neighbourhood     the moves that improve a table
local_search      iterated local search for one number of intervals
bisection         for many halts, bisection on the makespan given to splicing
"""
