"""Holding the linear algebra to one thread, whose own threads would otherwise fight with ours.

Our matrices are many and small, so those threads spend their time waiting for one another.
"""

from __future__ import annotations

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from threading import Lock, get_ident
from typing import Any

import numpy as np

_NAMES = [
    (f"{prefix}openblas_get_num_threads{suffix}", f"{prefix}openblas_set_num_threads{suffix}")
    for prefix in ("", "scipy_")
    for suffix in ("", "64_")
] + [("MKL_Get_Max_Threads", "MKL_Set_Num_Threads")]
_lock = Lock()
_holders: list[list[int]] = []
_owners: list[int] = []


@cache
def _controls() -> list[tuple[Any, Any]]:
    """The getter and the setter of each library that numpy and scipy use, if we know its kind."""
    from scipy.linalg import cython_blas

    # A module's handle also finds the libraries that it links to; on Windows it does not.
    files = [sys.modules["numpy.linalg._umath_linalg"].__file__, cython_blas.__file__]
    files += map(str, Path(np.__file__).parents[1].glob("*py.libs/*openblas*.dll"))
    found = []
    for file in files:
        for getter, setter in _NAMES:
            with suppress(OSError, AttributeError):
                library = ctypes.CDLL(file)
                found.append((getattr(library, getter), getattr(library, setter)))
    return found


def thread_counts() -> list[int]:
    return [getter() for getter, _ in _controls()]


@contextmanager
def every_thread() -> Iterator[None]:
    """Give the threads back for a large product, unless some of ours are at work too."""
    with _lock:
        alone = _owners == [get_ident()]
        for (_, setter), count in zip(_controls(), _holders[0] if alone else ()):
            setter(count)
    try:
        yield
    finally:
        with _lock:
            for _, setter in _controls() if _holders else ():
                setter(1)


@contextmanager
def one_thread() -> Iterator[None]:
    """The setting is the whole process's, so it is put back when its last holder leaves."""
    with _lock:
        _holders.append(_holders[0] if _holders else thread_counts())
        _owners.append(owner := get_ident())
        for _, setter in _controls():
            setter(1)
    try:
        yield
    finally:
        with _lock:
            before = _holders.pop()
            _owners.remove(owner)
            for (_, setter), count in zip(() if _holders else _controls(), before):
                setter(count)
