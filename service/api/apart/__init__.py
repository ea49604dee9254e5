"""Work that may take much memory is done apart from the API, in a reader: a process under a ceiling."""

from flask import request

IN_A_READER = "openstope.in_a_reader"  # A key of the WSGI environment.


class HandOver(Exception):
    pass


def hand_over() -> None:
    """Call before loading a model, solids, rock or a large result, and before storing anything.

    In a reader it does nothing. In the API's process it does not return: the route starts again in a reader.
    """
    if IN_A_READER not in request.environ:
        raise HandOver
