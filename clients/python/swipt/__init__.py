"""Solves swipt files on NumPy arrays, in one swipt process that is kept between calls.

result = swipt.solve("beams.swipt", h=channels, target=4)[0]
result.status, result.objective_value, result.variables["w"]
"""

import os
import warnings

from swipt import _arrays, _process
from swipt._errors import Error, InputError, ProcessError, SwiptWarning
from swipt._process import close
from swipt._result import Result

__all__ = ["Error", "InputError", "ProcessError", "Result", "SwiptWarning", "close", "solve"]


def solve(source: str | os.PathLike[str], /, *, using: str | None = None, **lets: object) -> list[Result]:
    """Runs the solves of a file, and returns a result for each solve and strategy.

    Args:
        source: The path of a .swipt file, or its text.
        using: Strategies that replace those of every solve, as in "convex on scip, local".
        lets: New values for top-level lets: numbers, arrays, lists, or strings such as "30 dBm".

    Raises:
        InputError: The file or a value is wrong. The message names the place.
        ProcessError: swipt was not found, or ended during the call. The next call starts it anew.
    """
    request = {
        "source": os.fspath(source),
        "folder": os.getcwd(),
        "lets": {name: _arrays.encode(name, value) for name, value in lets.items()},
    }
    reply = _process.exchange(request if using is None else {**request, "using": using})
    if error := reply.get("error"):
        if error["input"]:
            raise InputError(error["message"], error.get("file"), error.get("line"), error.get("column"))
        raise Error(error["message"])
    for message in reply["warnings"]:
        warnings.warn(message, SwiptWarning, stacklevel=2)
    return [Result._of(members) for members in reply["results"]]
