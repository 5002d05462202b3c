import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsp_core.rivals.quicksort import quicksort


@pytest.mark.parametrize("deepest", [0, 100])
@given(st.lists(st.integers(0, 30), min_size=1, max_size=300), st.integers(1, 5))
def test_it_sorts_and_says_where_each_value_came_from(deepest, numbers, repeats):
    given_values = np.array(numbers * repeats, dtype=float)
    values = given_values.copy()
    order = quicksort(values, deepest)
    assert sorted(order) == list(range(len(values)))
    assert values.tolist() == given_values[order].tolist() == sorted(given_values)
