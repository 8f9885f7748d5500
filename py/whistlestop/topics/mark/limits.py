"""The stated limits of marking."""

MAX_ANSWERS = 20_000
MAX_ANSWERS_BYTES = 20 * 2**20
MAX_UNZIPPED_BYTES = 200 * 2**20
