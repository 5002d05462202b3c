"""The compiled engine: the links of `tsp_core.algorithm`, found through a k-d tree.

`pool`, `readiness` and `warmup` are light. The other modules import numba, so they are imported
where they are used.
"""
