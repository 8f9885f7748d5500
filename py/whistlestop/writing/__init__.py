"""The way out: a plan or a schedule as sentences, charts and files.

Start at `formats`, which lists each kind of file and its writer. `answer` has the sentences that
lead every screen, `naming` says what to call workers and items, and `chart` draws.

Code keeps the paper's words: agent, object and halt. What a user reads says worker, item and stop,
or machine and job for a problem of the scheduling course.
"""
