"""From what people type, paste and save to teams, orders, problems and plans.

Start at `problems` for a whole question, or at `teams`, `orders` and `names` for one field.
Text goes through these steps:

    tokens -> quantities -> tagging -> clauses -> lists and inference -> entries

A table (`table`) gives the same entries, and `tables` opens a file of either kind. A number that
could go either way is never settled in silence: its entry carries a doubt with the other reading.
"""
