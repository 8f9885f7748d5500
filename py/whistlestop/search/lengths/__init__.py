"""The search over lengths: choose the intervals first, then rows. Start at `annealing.anneal`.

grids                 a problem in whole numbers, at several finenesses
rows                  the rows that do a whole number of objects' work, by meeting in the middle
proportional_fitting  how well the rows can be mixed, in any fractions, to keep every agent at work
rounding              such a mix in whole numbers, by tabu search
annealing             simulated annealing over the lengths
"""
