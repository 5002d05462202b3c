"""Whether a job goes to the compiled engine or to the readable module. The results are equal."""


def use_compiled(readable_seconds: float) -> bool:
    return readable_seconds > 1
