"""Figures of what the exponents do.

A point that stands for a run has that run's exponents, as text, for its `customdata`, unless its
figure says otherwise.
"""
