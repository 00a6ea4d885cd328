import os
import shutil
import signal
import socket
import subprocess
import time
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from itertools import islice

import grpc
import numpy as np
import pytest

import loadstone
from loadstone import pb

PROJECT = pb.Project(code="ibc-2021", method=pb.METHOD_STRENGTH, cases=[pb.LoadCase(name="D", type="D")])

TOWN = """
jurisdiction:
  {{name: dale, title: Dale, version: 1.0.0, editions: [ibc-2021], covers: [Mills.], omits: [The rest.]}}
amendments:
  - citation: Ord. 1
    summary: Mills have a row of their own.
    grade: confirmed
    add_occupancy: {{id: mills, name: Mills, uniform: {load}, reduction: floor}}
"""


def beams(**stations):
    members = [pb.Member(id=name, stations=count) for name, count in stations.items()]
    return loadstone.Effects(["M"], members, {"D": np.full((sum(stations.values()), 1), 10.0)})


@pytest.mark.parametrize("limit", ["--max-message-mib=1", "--max-result-mib=2"])
def test_a_member_too_large_fails_alone(serve, limit):
    # "long" is past the size of a batch and within both limits. "huge" is past both.
    effects = beams(first=1, huge=200_000, long=20_000, last=1)
    with serve(limit) as address, loadstone.Client(address, timeout=120) as client:
        envelope = client.envelope(PROJECT, effects, partial=True)
    assert {name: problems[0].reason for name, problems in envelope.failed.items()} == {
        "huge": "LIMIT_EXCEEDED"
    }
    np.testing.assert_allclose(envelope.max.values, np.full((20_002, 1), 1.4 * 10))


def numbered(count):
    """Gives one member at a time, whose dead load is its number."""
    for i in range(count):
        yield loadstone.Effects(["M"], [pb.Member(id=f"B{i}", stations=1)], {"D": [[i]]})


def greatest(envelopes):
    return [envelope.max.values.item() for envelope in envelopes]


def has_stream(server):
    with closing(HTTPConnection(server.metrics)) as connection:
        connection.request("GET", "/metrics")
        return b"\nloadstone_streams 1\n" in connection.getresponse().read()


def hang(server):
    os.kill(server.pid, signal.SIGSTOP)
    os.waitpid(server.pid, os.WUNTRACED)


@contextmanager
def balancer(config, replicas):
    with socket.create_server(("127.0.0.1", 0)) as free:
        front = free.getsockname()
    settings = {f"LOADSTONE_REPLICA_{i + 1}": server.address for i, server in enumerate(replicas)}
    settings["LOADSTONE_FRONT"] = "{}:{}".format(*front)
    with subprocess.Popen(["haproxy", "-db", "-f", config], env=os.environ | settings) as proxy:
        try:
            while not is_listening(front):
                assert proxy.poll() is None
                time.sleep(0.02)
            yield settings["LOADSTONE_FRONT"]
        finally:
            proxy.kill()


def is_listening(address):
    with socket.socket() as probe:
        return probe.connect_ex(address) == 0


def test_a_job_outlives_a_restart_of_its_server(start):
    server = start()
    with loadstone.Client(server.address, timeout=100) as client:
        results = client.stream(PROJECT, numbered(50))
        got = greatest(islice(results, 5))
        server.kill()
        server.wait()
        start("--listen", server.address)
        got += greatest(results)
    np.testing.assert_allclose(got, 1.4 * np.arange(50))


def test_with_no_retry_time_a_broken_stream_ends_the_job(start):
    server = start()
    with loadstone.Client(server.address, timeout=100, retry_time=0) as client:
        results = client.stream(PROJECT, numbered(50))
        next(results)
        server.kill()
        with pytest.raises(loadstone.RequestError) as caught:
            list(results)
    assert caught.value.code is grpc.StatusCode.UNAVAILABLE


def test_a_job_is_not_finished_under_other_rules(start, tmp_path):
    town = tmp_path / "dale"
    town.mkdir()
    amendments = town / "amendments.yaml"
    amendments.write_text(TOWN.format(load=60))
    project = pb.Project(jurisdictions=["dale"])
    project.MergeFrom(PROJECT)
    server = start("--plugin-dir", tmp_path)
    with loadstone.Client(server.address, timeout=100) as client:
        results = client.stream(project, numbered(50))
        next(results)
        server.kill()
        server.wait()
        amendments.write_text(TOWN.format(load=70))
        start("--listen", server.address, "--plugin-dir", tmp_path)
        with pytest.raises(loadstone.LoadstoneError, match="same rules"):
            list(results)


@pytest.mark.skipif(not shutil.which("haproxy"), reason="needs HAProxy")
@pytest.mark.parametrize("removed", ["", "on-marked-down shutdown-sessions"], ids=["shipped", "client-alone"])
def test_a_job_outlives_a_hung_replica(start, root, tmp_path, removed):
    config = tmp_path / "haproxy.cfg"
    config.write_text((root / "server" / "deploy" / "haproxy.cfg").read_text().replace(removed, ""))
    servers = [start("--metrics-listen=127.0.0.1:0") for _ in range(3)]
    with balancer(config, servers) as front, loadstone.Client(front, timeout=100) as client:
        results = client.stream(PROJECT, numbered(50))
        got = greatest(islice(results, 5))
        (busy,) = filter(has_stream, servers)
        hang(busy)
        got += greatest(results)
    np.testing.assert_allclose(got, 1.4 * np.arange(50))


def test_a_hung_server_with_no_other_is_an_error(start):
    server = start()
    with loadstone.Client(server.address, timeout=100, retry_time=0) as client:
        client.envelope(PROJECT, beams(first=1))
        hang(server)
        with pytest.raises(loadstone.RequestError) as caught:
            client.envelope(PROJECT, beams(first=1))
    assert caught.value.code is grpc.StatusCode.UNAVAILABLE
