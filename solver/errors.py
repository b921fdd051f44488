"""The one exception that bad input raises."""


class InputError(ValueError):
    """A graph, a length or a file cannot be used. The message names the cause and the place."""
