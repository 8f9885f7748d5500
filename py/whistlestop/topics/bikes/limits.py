"""The largest Biker-hiker problems that are simulated and drawn."""

# Each limits both the rows and the columns of a matrix.
MAX_TRAVELLERS = 500
MAX_TRAVELLERS_DRAWN = 24
