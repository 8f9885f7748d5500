"""Subjects beside planning: three from Higgins's paper, the rota, and homework.

A topic is one folder, named in `whistlestop.registry`. Start at its `__init__.py`, which has its
public names. The command loads its `command`, the page its `view`, and the Python view its
`starter`.
"""
