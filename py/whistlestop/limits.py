"""The stated limits, but for those of topics. Past one, a `LimitError` is raised at once."""

MAX_AGENTS = 10**18
MAX_OBJECTS = 10**18
MAX_TYPES = 500
# Lots are the entries or table rows of an order.
MAX_LOTS = 20_000
# Groups are the words or table rows of a team; those of equal time make one type.
MAX_GROUPS = 20_000
# Of the numerator and of the denominator of a time in hours.
MAX_TIME_DIGITS = 30
MAX_NAME_LENGTH = 200
MAX_TABLE_BYTES = 5 * 2**20
MAX_TABLE_COLUMNS = 100
MAX_WORKBOOK_UNPACKED_BYTES = 20 * 2**20
# Of a plan file, read or written.
MAX_PLAN_BYTES = 256 * 2**20
# Longer than the largest order takes the slowest agent.
MAX_PLAN_HOURS = 10**60
# Of any one number in a plan file.
MAX_PLAN_DIGITS = 50_000
# Of the cohorts as stored, where a counted family of copies is one.
MAX_STORED_LEGS = 600_000
# Of all the times in a scheme of the paper's, counting each leg once.
MAX_SCHEME_DIGITS = 500_000_000
# Of an unequal order's distinct sizes, times the agents whose loads can differ.
MAX_SIZES_BY_AGENTS = 2_000_000
# Of the level rule, whose legs grow as the square of the sizes and of the types.
MAX_LEVEL_SIZES = 200
MAX_LEVEL_TYPES = 60
# Of McNaughton's rule, which fills one agent at a time.
MAX_WRAPPED_AGENTS = 20_000
MAX_EFFORT = 1000
# Of work on a greedy scheme at effort 1: a second or two.
MAX_GREEDY_STEPS = 1_500_000
MAX_HALTS_DRAWN = 2_000
MAX_MATRIX_CELLS = 4_000_000
MAX_ROWS_EXPORTED = 10_000_000
# Of a download from the page, which holds the whole file; and of a sheet or a LaTeX table.
MAX_ROWS_HELD = 200_000
# Of one part of a parallel plan, whose cyclic scheme has the square of this many legs.
MAX_PART_TYPES = 200
# Of a challenge in the Build view, whose grid has this many rows and columns.
MAX_CHALLENGE_AGENTS = 16
# Of a schedule, which lists every job, machine and task.
MAX_JOBS = 100_000
MAX_MACHINES = 5_000
MAX_JOBS_BY_MACHINES = 5_000_000
MAX_TASKS = 300_000
# A rule records its steps for up to this many jobs.
MAX_JOBS_RECORDED = 200
# Up to this many jobs, the search without preemption goes on until it has proved the optimum.
MAX_JOBS_PROVED = 14
# Of the level rule for jobs that wait, whose tasks grow as the square of the jobs.
MAX_LEVEL_JOBS = 200
# Of srpt on unequal machines, where every finish moves every job: the jobs times the machines.
MAX_SRPT_MOVES = 10_000
# Of the linear programme for the optimum with preemption: one for a job, machine and interval.
MAX_INTERVAL_VARIABLES = 6_000
# Of the pairs of jobs in which one waits for the other.
MAX_PRECEDENCES = 1_000_000
# A plan file's proofs are sought again at its own effort, up to this.
MAX_REOPENING_EFFORT = 20
