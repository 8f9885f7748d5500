"""The public name of `whistlestop.topics.splits.pairs`."""

from whistlestop.topics.splits.pairs import linked_pairs, pairs_with_mean

__all__ = ["linked_pairs", "pairs_with_mean"]
