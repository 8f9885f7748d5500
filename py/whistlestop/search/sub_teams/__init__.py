"""Sub-teams with the whole team's harmonic mean. Start at `listing.list_splits`."""
