"""Turns values into the JSON that swipt reads, and back. Numbers travel as the hex digits of their bits."""

from typing import Any

import numpy as np

from swipt._errors import InputError

MOST_NUMBERS = 5_000_000


def encode(name: str, value: object) -> object:
    if isinstance(value, str):
        return value
    if isinstance(value, list | tuple):
        return [encode(name, element) for element in value]
    if hasattr(value, "__fspath__"):
        return value.__fspath__()
    array = np.asarray(value)
    if array.size > MOST_NUMBERS:
        raise InputError(f"'{name}' has {array.size:,} numbers, but an array can have {MOST_NUMBERS:,}")
    if isinstance(value, np.ma.MaskedArray) and np.any(value.mask):
        raise InputError(f"'{name}' has masked entries; fill them first")
    if array.dtype.kind in "OU" and array.ndim > 0:
        return encode(name, array.tolist())
    if array.dtype.kind not in "biufc":
        raise TypeError(f"'{name}' must be numbers or text, but holds {type(value).__name__}")
    members = {"shape": array.shape, "real": array.real.astype(">f8").tobytes().hex()}
    if array.dtype.kind == "c":
        members["imag"] = array.imag.astype(">f8").tobytes().hex()
    return members


def decode(members: dict[str, Any]) -> Any:
    """Returns a number, an array, or a list of arrays whose shapes differ."""
    if "elements" in members:
        return [decode(element) for element in members["elements"]]
    kind = complex if "imag" in members else bool if "logical" in members else float
    array: Any = np.frombuffer(bytes.fromhex(members["real"]), ">f8").astype(kind)
    if "imag" in members:
        array.imag = np.frombuffer(bytes.fromhex(members["imag"]), ">f8")
    return array.reshape(members["shape"])[()]
