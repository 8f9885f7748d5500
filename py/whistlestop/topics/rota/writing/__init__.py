"""A rota written out: steps.py says what to do, words.py how fair it is, and files.py has files."""
