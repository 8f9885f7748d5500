"""What the page shows of a rota, as plain JSON.

Start with sheet.py, the plan. squad.py has each player's taps, and season.py the season's table.
"""
