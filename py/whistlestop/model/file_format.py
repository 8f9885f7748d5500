"""The constants that the reader and the writer of plan files share."""

# Released readers ignore unknown keys. So a plan with sizes or a unit is format 2, and one that
# needs the job model is format 3, lest an older reader misread it.
PLAIN_FORMAT, SIZED_FORMAT, JOBS_FORMAT = 1, 2, 3
# The members of a plan that follow from its cohorts, and so must match when a file is opened.
FIGURES = ("objects", "makespan", "optimum", "halts", "total_time")
# Likewise of a schedule and its tasks.
SCHEDULE_FIGURES = ("value", "makespan", "halts", "total_time")
