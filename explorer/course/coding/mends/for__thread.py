"""Code that recurses deeply often asks for a larger stack. Brython would refuse with an error."""


def stack_size(size: int = 0) -> int:
    return 0
