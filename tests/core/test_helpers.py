"""Work that is handed to other processes, or shared among threads."""

import os
import sys
import time

import numpy as np
import pytest

from macroseis.core.base import helpers, parallel
from macroseis.core.base.errors import CancelledError, InsufficientDataError
from macroseis.core.base.helpers import aside, helped
from macroseis.core.felt.observations import Limits, Observations
from macroseis.core.location.earthquakes import from_reports


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    for module in (helpers, parallel):
        monkeypatch.setattr(module, "workers", lambda: 2)


def helper_at_work():
    for _ in range(3000):
        if (process := aside(os.getpid)) != os.getpid():
            return process
        time.sleep(0.01)
    pytest.fail("no helper answered")


def reports(count):
    lon, lat = np.random.default_rng(1).normal([[-4], [38]], 0.5, (2, count))
    degrees = np.round(9 - 1.5 * np.log1p(10 * np.hypot(lon + 4, lat - 38)))
    return "a", Observations(lon, lat, degrees), Limits(), "survey", None, 10.0


def test_a_helper_gives_what_this_process_does_and_does_not_outlive_the_run():
    here = from_reports(*reports(30))
    with helped():
        process = helper_at_work()
        there = aside(from_reports, *reports(30))
        with pytest.raises(InsufficientDataError, match="points"):
            aside(from_reports, *reports(1))
        assert aside(os.getpid) == process
    assert (there.law, there.warnings) == (here.law, here.warnings)
    assert (there.source.lon, *there.estimate[:3]) == pytest.approx(
        (here.source.lon, *here.estimate[:3])
    )
    assert aside(os.getpid) == os.getpid()
    with pytest.raises(OSError):
        os.kill(process, 0)


def test_the_work_of_a_helper_that_dies_is_done_here():
    with helped():
        os.kill(helper_at_work(), 9)
        assert [aside(os.getpid) for _ in range(3)] == [os.getpid()] * 3


def test_cancelling_does_not_wait_for_a_helper():
    def cancel(fraction):
        raise CancelledError

    with pytest.raises(CancelledError), helped():
        helper_at_work()
        aside(time.sleep, 1e6, progress=cancel)


def test_a_program_that_embeds_python_is_not_started_again(monkeypatch):
    monkeypatch.setattr(sys, "executable", "/opt/qgis-bin.exe")
    monkeypatch.setattr(helpers, "_Helper", lambda idle: pytest.fail("QGIS was started"))
    with helped():
        assert {aside(os.getpid) for _ in range(50)} == {os.getpid()}


@pytest.mark.parametrize("rows", [1, 2, 7])
def test_each_row_is_done_once(rows):
    done = np.zeros(rows)
    parallel.by_rows(lambda own, progress: np.add.at(done, own, 1), rows)
    assert done.tolist() == [1] * rows


def test_the_other_rows_stop_when_the_first_are_cancelled():
    def work(own, progress):
        while own.start:
            progress(0)
        raise CancelledError

    with pytest.raises(CancelledError):
        parallel.by_rows(work, 2)
