"""Splicing for equal objects: a beam search for few halts. Start at `splicing.splices`.

tracks     an agent's time as a track, and the cuts that join two tracks
states     the tracks that are left, and the splices that change them
heuristic  the splices on offer, and an estimate of the halts that each leads to
folds      a short way round a long run of splices
beam       the beam search
records    the chosen splices, written out as cohorts
"""
