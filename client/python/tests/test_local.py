import gc
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import grpc
import pytest

from loadstone import Client, Effects, LoadstoneError, RequestError, pb

PROJECT = pb.Project(code="ibc-2021", method=pb.METHOD_STRENGTH, cases=[pb.LoadCase(name="D", type="D")])
EFFECTS = Effects(["M"], ["B1"], {"D": [[10]]})

# It starts a plugin, forks a child that outlives it, and makes another call if it is interrupted.
SCRIPT = """
import os, sys, time
from loadstone import Client, pb

client = Client.local(program=sys.argv[1])
project = pb.Project(code="ibc-2021", method=pb.METHOD_STRENGTH, jurisdictions=["virginia"])
project.cases.add(name="D", type="D")
client.combinations(project)
if os.fork() == 0:
    os.setsid()
    sys.stdin.read()
    os._exit(0)
try:
    print(client._server._process.pid, flush=True)
    for _ in range(6000):  # A signal that comes just before one long sleep would not end it.
        time.sleep(0.1)
except KeyboardInterrupt:
    time.sleep(0.5)
    print(client.combinations(project).count, flush=True)
"""

needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


@pytest.fixture
def program(root):
    return root / "bin" / "loadstoned"


def is_listening(address):
    host, port = address.split(":")
    with socket.socket() as probe:
        return probe.connect_ex((host, int(port))) == 0


def living(pid):
    """Returns a process's parent, or None once it has ended."""
    try:
        state, parent = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[:2]
    except OSError:
        return None
    return None if state == "Z" else int(parent)


@contextmanager
def python_with_server(program):
    command = [sys.executable, "-c", SCRIPT, program]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, **pipes, text=True, start_new_session=True) as python:
        try:
            yield python, int(python.stdout.readline())
        finally:
            python.kill()


def test_the_server_answers_its_own_client_alone_and_ends_with_it(program, monkeypatch):
    monkeypatch.setenv("LOADSTONED_TOKEN_FILE", "meant for a shared server")
    with Client.local(program=program) as client, Client.local(program=program) as other:
        assert client.envelope(PROJECT, EFFECTS)["B1"].greatest("M").value == 14
        address = client._connection.address
        assert address.startswith("127.0.0.1:")
        assert client._server.token not in str(client._server._process.args)
        for token in (None, other._server.token):
            with Client(address, token=token) as stranger, pytest.raises(RequestError) as refusal:
                stranger.envelope(PROJECT, EFFECTS)
            assert refusal.value.code is grpc.StatusCode.UNAUTHENTICATED
    assert client._server._process.returncode == 0
    client.close()


def test_a_forgotten_client_ends_its_server(program):
    client = Client.local(program=program)
    address = client._connection.address
    assert is_listening(address)
    del client
    gc.collect()
    assert not is_listening(address)


@needs_linux
def test_the_server_and_its_plugins_end_when_python_is_killed(program):
    with python_with_server(program) as (python, server):
        plugins = [path.name for path in Path("/proc").glob("[0-9]*") if living(path.name) == server]
        assert plugins
        python.kill()
        deadline = time.monotonic() + 60
        while any(map(living, [server, *plugins])):
            assert time.monotonic() < deadline
            time.sleep(0.02)


@needs_linux
def test_the_server_outlives_an_interrupted_cell(program):
    with python_with_server(program) as (python, _):
        os.killpg(python.pid, signal.SIGINT)
        assert int(python.stdout.readline()) > 0


def test_a_server_that_cannot_start_says_why(program, tmp_path):
    with pytest.raises(LoadstoneError, match=r"did not start: .*plugin folder.*absent"):
        Client.local(program=program, plugin_dirs=[tmp_path / "absent"])
    with pytest.raises(LoadstoneError, match=r"did not start: .*--max-cases"):
        Client.local(program=program, flags=["--max-cases", "none"])
    with pytest.raises(LoadstoneError, match=r"cannot run .*absent"):
        Client.local(program=tmp_path / "absent")
