"""The SOURCE argument, and the flags that say how to read it."""

import argparse

from tsp_core import Instance, Metric, load


def add_source(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", metavar="SOURCE", help="a bundled name or a path")
    parser.add_argument("--metric", choices=[metric.value for metric in Metric])


def load_source(arguments: argparse.Namespace) -> Instance:
    return load(arguments.source, metric=arguments.metric)
