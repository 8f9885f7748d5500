"""Plans that a rule gives directly, with no search: one module a rule. Start at `euclidean`."""
