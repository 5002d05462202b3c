import numpy as np
import pytest

from tsp_core import InputError, run, sweep
from tsp_core.explore.across import Survey, shortlist, shortlist_sentence, survey
from tsp_core.explore.batches import instance_of, paper_names, recipes


def table(excess):
    rows, columns = np.shape(excess)
    return Survey((None,) * rows, tuple(range(columns)), columns, np.array(excess))


def test_each_choice_adds_most_to_those_before_it():
    # The second column is second best alone, but adds less to the first than the third does.
    chosen = shortlist(table([[0, 0.01, 0.3], [0.5, 0, 0.2], [0.1, 0.1, 0]]))
    assert chosen.columns == [0, 2, 1]
    assert chosen.excess(choosing=True) == pytest.approx([0.05, 0, 0])
    assert chosen.excess(choosing=False) == pytest.approx([0.5, 0.2, 0])


@pytest.mark.parametrize("swap", [False, True])
def test_the_sets_reported_on_play_no_part_in_choosing(swap):
    excess, other = np.random.default_rng(0).random((2, 6, 40))
    chosen = shortlist(table(excess), swap=swap)
    assert chosen.choosing.tolist() == [not swap, swap] * 3
    other[chosen.choosing] = excess[chosen.choosing]
    assert shortlist(table(other), swap=swap).columns == chosen.columns


def test_what_the_best_five_keep_is_what_running_them_gives():
    batch = [instance_of(each) for each in recipes("uniform", 30, 4)]
    chosen = shortlist(survey(batch))
    misses = [
        min(run(cities, each).length for each in chosen.combinations[:5])
        / sweep(cities).best.length
        for cities in batch[1::2]
    ]
    assert chosen.unseen_excess(5) == pytest.approx(np.mean(misses) - 1)
    assert f"the best 5 by {np.mean(misses) - 1:.1%}" in shortlist_sentence(chosen)


def test_one_set_is_too_few():
    with pytest.raises(InputError, match="at least two"):
        survey([instance_of("att48")])


def test_the_papers_sets_are_those_at_hand(monkeypatch):
    monkeypatch.delenv("TOURLAB_TSPLIB", raising=False)
    assert len(paper_names()) == 24
    assert "dsj1000" not in paper_names()
