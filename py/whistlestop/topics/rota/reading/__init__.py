"""The rota's fields, on top of the shared grammar of quantities and the shared reader of names.

game.py reads the players, the places and the length. values.py reads what the rules take.
"""
