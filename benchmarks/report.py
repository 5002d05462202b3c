"""One way to print a measurement."""


def report(what: str, measured: str, target: str = "") -> None:
    print(f"{what:<58}{measured:>12}{f'   target {target}' if target else ''}", flush=True)
