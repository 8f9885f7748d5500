"""The stated limits of exercises."""

# Small enough to draw, and for the optimum to be proved while a student waits.
MAX_JOBS = 20
MAX_JOBS_FOR_OPTIMUM = 10
MAX_MACHINES = 8
MAX_SIZE = 1000
MAX_TASKS = 200
MAX_STUDENTS = 2000
MAX_FILE_BYTES = 20 * 2**20
