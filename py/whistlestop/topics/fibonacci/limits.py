"""The largest teams whose every split into two types is counted, and charted."""

MAX_SURVEYED = 2_000_000
MAX_CHARTED = 20_000
