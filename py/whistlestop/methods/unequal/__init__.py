"""The methods for objects of unequal size, one module each. Start at `none` or `fewest`."""
