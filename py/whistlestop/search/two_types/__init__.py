"""Uniform schemes for two types with few intervals. Start at `uniform.schemes`.

reductions     the problems that come down to two counts
scheme         a scheme apart from any team, and Euclid's steps
radix          a construction with about two intervals for each bit
partitions     exhaustive search for small counts
matrices       0/1 matrices as schemes, and a tabu search among them
repair         a matrix for other counts, changed in two rows
matrix_search  which matrices to seek
"""
