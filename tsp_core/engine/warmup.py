def warm_in_background() -> None:
    pass
