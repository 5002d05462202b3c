"""Plotly figures, one to a module."""
