import argparse

import pytest

from tsp_core import InputError, StatisticsRule
from tsp_ui.cli.rule import add_rule, rule_flags, rule_from


def parsed(*words):
    parser = argparse.ArgumentParser()
    add_rule(parser)
    return rule_from(parser.parse_args(words))


@pytest.mark.parametrize("text", ["0.07", "7/100", "7%", " 7 % "])
def test_a_share_is_read_as_people_write_it(text):
    assert parsed("--share", text) == StatisticsRule(share=0.07)


@pytest.mark.parametrize("text", ["", "0", "25", "120%", "half", "0.2,0.3", "5%5"])
def test_a_bad_share_is_refused(text):
    with pytest.raises(InputError, match=r"share|number"):
        parsed("--share", text)


@pytest.mark.parametrize(
    "rule",
    [StatisticsRule(), StatisticsRule("median", "iqr", 7), StatisticsRule(share=1 / 3)],
)
def test_a_rules_flags_ask_for_that_rule(rule):
    assert parsed(*rule_flags(rule)) == rule
