"""The stated limits, other than those of topics. Past one, a `LimitError` is raised at once."""

# Teams and orders. A group or a lot is one entry, or one row of a table.
MAX_AGENTS = 10**18
MAX_OBJECTS = 10**18
MAX_TYPES = 500
MAX_GROUPS = 20_000
MAX_LOTS = 20_000
# In the numerator and in the denominator of a time or a size.
MAX_TIME_DIGITS = 30
# The names of parametrised tests are long.
MAX_NAME_LENGTH = 2_000

# Files. A plan's limit applies to writing as well as reading.
MAX_TABLE_BYTES = 5 * 2**20
MAX_TABLE_COLUMNS = 100
MAX_WORKBOOK_UNPACKED_BYTES = 20 * 2**20
MAX_PLAN_BYTES = 256 * 2**20
# This is longer than the slowest agent takes over the largest order.
MAX_PLAN_HOURS = 10**60
# In any one number of a plan file.
MAX_PLAN_DIGITS = 50_000
# A plan file's proofs are sought again at its own effort, up to this.
MAX_REOPENING_EFFORT = 20

# Plans and their methods. A cohort's legs count once, however many copies it has.
MAX_STORED_LEGS = 600_000
# In all the times of one of the paper's schemes.
MAX_SCHEME_DIGITS = 500_000_000
# An unequal order's distinct sizes, times the agents whose loads can differ.
MAX_SIZES_BY_AGENTS = 2_000_000
# The level rule's legs grow as the square of the sizes, and of the types.
MAX_LEVEL_SIZES = 200
MAX_LEVEL_TYPES = 60
# McNaughton's rule fills one agent at a time.
MAX_WRAPPED_AGENTS = 20_000
# One part of a parallel plan has a cyclic scheme with the square of this many legs.
MAX_PART_TYPES = 200
MAX_EFFORT = 1000
# The greedy scheme's budget at effort 1, which is a second or two.
MAX_GREEDY_STEPS = 1_500_000

# Schedules, which list every job, machine and task, and their methods.
MAX_JOBS = 100_000
MAX_MACHINES = 5_000
MAX_JOBS_BY_MACHINES = 5_000_000
MAX_TASKS = 300_000
# Pairs of jobs in which one waits for the other.
MAX_PRECEDENCES = 1_000_000
# The level rule's tasks grow as the square of the jobs.
MAX_LEVEL_JOBS = 200
# The jobs times the machines, for srpt on unequal machines: there, every finish moves every job.
MAX_SRPT_MOVES = 10_000
# Past the rest nothing is refused. A rule records no steps; the search without preemption
# may stop before it has a proof; and the optimum with preemption gives way to the best found.
MAX_JOBS_RECORDED = 200
MAX_JOBS_PROVED = 14
# Its programme has a variable for each job, kind of machine and interval. The jobs times the
# machines, which count as at least 10, are limited too, and more tightly with a table of times.
MAX_INTERVAL_VARIABLES = 20_000
MAX_PREEMPTIVE_PAIRS = 10_000
MAX_UNRELATED_PAIRS = 3_000

# Pictures and exports.
MAX_HALTS_DRAWN = 2_000
MAX_MATRIX_CELLS = 4_000_000
MAX_ROWS_EXPORTED = 10_000_000
# A download from the page, a sheet and a LaTeX table are held whole.
MAX_ROWS_HELD = 200_000
# The Build view's grid has a row and a column for each agent.
MAX_CHALLENGE_AGENTS = 16
