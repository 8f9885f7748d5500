"""What subcommands share: arguments, warnings, a progress bar and output. Start at `options.py`."""
