"""The largest harmonic mean whose pairs are listed, and the longest list of splits."""

# It limits the mean's numerator.
MAX_MEAN = 10**9
MAX_SPLITS_LISTED = 10_000
