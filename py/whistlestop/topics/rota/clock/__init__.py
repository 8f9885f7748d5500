"""The match clock: a log of what really happened, and what follows from it.

The page only keeps the log and tells the time. Start with log.py, which replays the log into real
lineups and attendance. following.py plans the rest, and upgrade.py opens a match of format 1.
"""
