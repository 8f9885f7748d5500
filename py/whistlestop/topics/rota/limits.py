"""The rota's stated limits."""

MAX_PLAYERS = 1_000
# The rest are for a rota with rules.
MAX_RULED_PLAYERS = 100
# In one game, breaks included.
MAX_CHANGE_TIMES = 200
MAX_GAMES = 20
MAX_LINEUPS = 2_000
MAX_GROUPS = 20
# Different positions, and the places that they make up.
MAX_POSITIONS, MAX_POSITION_PLACES = 11, 20
# Of the numerator and of the denominator of a time.
MAX_RULE_DIGITS = 9
