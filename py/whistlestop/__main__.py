"""Runs the command, for `python -m whistlestop`."""

from whistlestop.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
