"""Problems and their answers, and all that can be read off an answer. Start with `plan.py`.

There are two models. `Problem` and `Plan` count agents by type and objects by cohort, so they hold
10^18 of each. `JobProblem` and `Schedule` list every machine and job, so that each may have its own
constraints. `conversion.py` goes between them. docs/architecture.md has the glossary.
"""
