"""A team or an order in text, as entries, whether it is a typed list or a pasted table."""

from collections.abc import Sequence

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.reading.entries import EntryList
from whistlestop.reading.lists import entries_of


def listing_of(text: str, is_order: bool, machines: Sequence[str] = ()) -> EntryList:
    """The entries in a text. In an order's table, `machines` may each head a column of times."""
    if len(text) > limits.MAX_TABLE_BYTES:
        raise LimitError(
            f"The text may be at most {limits.MAX_TABLE_BYTES:,} characters long; "
            "give each time or size once, with a count."
        )
    if any(sign in text for sign in "\t\n\r"):
        # Imported here so that one typed line does not pay for it.
        from whistlestop.reading.table.records import pasted_table

        if table := pasted_table(text, is_order, machines):
            return table
    return EntryList(entries_of(text, is_order))


def are_entries(text: str) -> bool:
    """Whether a text is whole entries that need nothing before or after them."""
    try:
        entries = entries_of(text, is_order=False)
    except InputError:
        return False
    return bool(entries) and all(
        entry.amount in text and entry.amount and (entry.mark or not entry.name) and not entry.fault
        for entry in entries
    )
