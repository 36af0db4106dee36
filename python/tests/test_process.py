import itertools
import os
import signal
import subprocess
import sys
import threading
import time

import pytest

import mpuexact
from mpuexact import Circuit

ENDLESS = {"group": "Z5", "dim": range(1, 41), "kind": "all", "threads": 1}


@pytest.fixture
def children(monkeypatch):
    """Every process that the package starts."""
    started = []

    class Recorded(subprocess.Popen):
        def __init__(self, *arguments, **keywords):
            super().__init__(*arguments, **keywords)
            started.append(self)

    monkeypatch.setattr(subprocess, "Popen", Recorded)
    return started


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    """Puts a shell script in the place of mpu."""

    def use(script):
        path = tmp_path / "mpu"
        path.write_text(f"#!/bin/sh\n{script}\n")
        path.chmod(0o755)
        monkeypatch.setenv("MPUEXACT_MPU", str(path))

    return use


def test_a_refusal_has_its_reason(shift):
    with pytest.raises(mpuexact.RefutedError) as caught:
        mpuexact.certify(2 * shift, layout="left,right,out,in")
    error = caught.value
    assert (error.exit_code, error.reason, error.scale_squared * 4) == (1, "not-unitary", 1)


def test_a_refusal_without_json_has_its_message():
    with pytest.raises(mpuexact.RefutedError, match="^second is not a symmetric MPU"):
        mpuexact.compare(Circuit(["X"]), Circuit(["H"]), symmetry={"x": "X"})


def test_advice_is_in_the_words_of_python():
    with pytest.raises(mpuexact.InputError, match="angles={'h': 'pi/4'}"):
        mpuexact.anomaly(Circuit(["RX(h)"], parameters=["h"]))


def test_bad_input_and_limits_have_their_messages():
    with pytest.raises(mpuexact.InputError, match="Zebra"):
        mpuexact.table("Zebra")
    with pytest.raises(mpuexact.LimitError, match="limits={'group-order': N}"):
        mpuexact.table("S4", limits={"group-order": 10})


@pytest.mark.parametrize(
    "script, kind, message",
    [
        ("echo 'mpu: internal error' >&2; exit 70", mpuexact.InternalError, "^internal error$"),
        ("echo 'mpu: interrupted' >&2; exit 130", mpuexact.StoppedError, "^interrupted$"),
        ("kill -KILL $$", mpuexact.StoppedError, "SIGKILL"),
        ("echo nonsense", mpuexact.InternalError, "not JSON"),
    ],
)
def test_other_endings(stand_in, script, kind, message):
    stand_in(script)
    with pytest.raises(kind, match=message):
        mpuexact.table("Z2")


def test_a_missing_program(monkeypatch, tmp_path):
    monkeypatch.setenv("MPUEXACT_MPU", str(tmp_path / "none"))
    with pytest.raises(mpuexact.MpuError, match="cannot run"):
        mpuexact.table("Z2")


def test_a_search_starts_when_asked_and_ends_with_its_loop(children):
    held = mpuexact.search(**ENDLESS)
    assert children == []
    for _ in held:
        assert children[0].poll() is None
        break
    assert children[0].poll() is not None


def test_an_exception_in_the_loop_ends_the_search(children):
    with pytest.raises(KeyboardInterrupt):
        for _ in mpuexact.search(**ENDLESS):
            raise KeyboardInterrupt
    assert children[0].poll() is not None


def test_closing_or_dropping_a_search_ends_it(children):
    with mpuexact.search(**ENDLESS) as held:
        next(held)
    next(mpuexact.search(**ENDLESS))
    assert [child.poll() is not None for child in children] == [True, True]
    assert list(held) == []


def test_a_search_goes_on_where_a_loop_left_it():
    whole = list(mpuexact.search("Z2", range(1, 5), kind="all"))
    held = mpuexact.search("Z2", range(1, 5), kind="all")
    assert len(whole) > 5
    assert [*itertools.islice(held, 3), next(held), *held] == whole


@pytest.mark.parametrize("call", [lambda: mpuexact.table("Z2"), lambda: next(mpuexact.search("Z2", 8))])
@pytest.mark.parametrize("script", ["exec sleep 60", "trap '' TERM; exec sleep 60"])
def test_ctrl_c_ends_a_silent_child(stand_in, children, call, script):
    # As in a notebook, the signal may reach Python alone.
    stand_in(script)
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer = threading.Timer(1, signal.pthread_kill, [threading.get_ident(), signal.SIGINT])
    try:
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            call()
    finally:
        timer.cancel()
        signal.signal(signal.SIGINT, handler)
    assert children[0].returncode in (-signal.SIGTERM, -signal.SIGKILL)


def test_leaving_python_ends_a_search(stand_in, tmp_path):
    line = subprocess.check_output([mpuexact.executable(), "search", "Z2", "--dim", "8", "--json"], text=True)
    stand_in(f"echo $$ > '{tmp_path}/pid'; echo '{line}'; exec sleep 60")
    program = "import mpuexact; held = mpuexact.search('Z2', 8); next(held)"
    subprocess.run([sys.executable, "-c", program], check=True, timeout=30)
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "pid").read_text()), 0)


# Opening the FIFO for writing waits until mpu has opened it. It then waits to read, and prints nothing meanwhile.
CALLERS = {
    "alone": "ask(path)",
    "beside a fork": """
        threading.Thread(target=ask, args=[path]).start()
        sys.stdin.readline()
        if os.fork() == 0:
            print(flush=True)
        sys.stdin.read()
    """,
    "in a pool": """
        with multiprocessing.get_context("fork").Pool(1) as pool:
            pool.apply_async(ask, [path])
            sys.stdin.readline()
    """,
}


def is_read(fifo):
    try:
        os.write(fifo, b" ")
    except BrokenPipeError:
        return False
    return True


@pytest.mark.parametrize(
    "caller, ending",
    [("alone", signal.SIGTERM), ("alone", signal.SIGKILL), ("beside a fork", signal.SIGKILL), ("in a pool", None)],
)
def test_mpu_ends_with_python_and_leaves_nothing(caller, ending, tmp_path):
    path, scratch = tmp_path / "fifo", tmp_path / "scratch"
    os.mkfifo(path)
    scratch.mkdir()
    program = f"""if True:
        import multiprocessing, os, sys, threading, mpuexact
        path = sys.argv[1]
        def ask(path):
            mpuexact.compare(mpuexact.Circuit([[[0, 1.0], [1, 0]]]), path)
        {CALLERS[caller]}
    """
    command, environment = [sys.executable, "-c", program, path], {**os.environ, "TMPDIR": str(scratch)}
    with subprocess.Popen(command, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as python:
        with open(path, "wb", buffering=0) as fifo:
            assert is_read(fifo.fileno())
            python.stdin.write(b"\n")
            if caller == "beside a fork":
                python.stdout.readline()
            if ending is not None:
                python.send_signal(ending)
            python.wait(60)

            deadline = time.monotonic() + 60
            while is_read(fifo.fileno()) and time.monotonic() < deadline:
                time.sleep(0.05)
            assert not is_read(fifo.fileno())
    assert list(scratch.iterdir()) == []
