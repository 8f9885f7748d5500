"""The Python side of the page: one module for each question that it asks.

Start at `plan`. `bridge` carries the questions, and `whistlestop.answers` gives their shape.
"""
