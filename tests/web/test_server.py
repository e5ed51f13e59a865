"""The server refuses what it should, and goes on."""

import asyncio
import base64
import json
import subprocess
import sys
import threading
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

import crosscode
from crosscode import limits
from crosscode.web import workers
from crosscode.web.workers import Lane
from tests.support import ROOT
from tests.web import slow_jobs
from tools.try_page import serving

TABLES = ROOT / "examples" / "tables"
BEAM = {"name": "b.yaml", "source": (ROOT / "rules" / "templates" / "beam.yaml").read_text("utf-8")}


@pytest.fixture(scope="module")
def port():
    with serving(sys.executable, "-m", "crosscode", "serve") as address:
        yield urlsplit(address).port


def sent(port, job, request, **headers):
    body = request if isinstance(request, bytes) else json.dumps(request)
    with closing(HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        headers = {"Content-Type": "application/json", **headers}
        connection.request("POST", f"/ask/{job}", body, headers)
        response = connection.getresponse()
        return response.status, json.loads(response.read())


def packed(path, name=None):
    return {"name": name or path.name, "content": base64.b64encode(path.read_bytes()).decode()}


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "other.test"}, 403),
        ({"Host": "localhost:1"}, 403),
        ({"Origin": "http://other.test"}, 403),
        ({"Origin": "null"}, 403),
        ({"Content-Type": "text/plain"}, 415),
        ({"Content-Length": str(limits.REQUEST_BYTES + 1)}, 413),
    ],
)
def test_a_request_is_refused_by_its_headers(port, headers, status):
    assert sent(port, "start", {}, **headers)[0] == status


def test_a_bad_request_does_not_stop_the_next(port):
    for bad in (b"{", b"[]", b"[" * 100_000, {"source": 1}, BEAM | {"edits": [[[], 1]]}):
        assert sent(port, "verdict", bad)[0] == 400
    assert sent(port, "nothing", {})[0] == 404
    for faulty in ({"source": "a: ["}, BEAM | {"lang": "../x"}, BEAM | {"units": "?"}):
        assert sent(port, "verdict", faulty)[1]["faults"]
    assert len(sent(port, "verdict", BEAM)[1]["codes"]) == 4


def test_every_fault_names_its_field(port):
    edits = [[["length"], "6"], [["loads", "Q", ""], "Live"], [["loads", "Q", "use"], "?"]]
    faults = sent(port, "verdict", BEAM | {"edits": edits})[1]["faults"]
    assert [fault["field"] for fault in faults] == ["length", "loads.Q.use"]


@pytest.mark.parametrize("job", ["verdict", "size"])
def test_no_path_in_a_member_is_read(port, job):
    paths = {"codes": "codes/eccs/1981/ruleset.yaml", "catalogue": "rules/catalogues/W.csv"}
    for key, path in paths.items():
        request = BEAM | {"edits": [[[key], str(ROOT / path)]], "family": "W"}
        (fault,) = sent(port, job, request)[1]["faults"]
        assert fault["field"] == key
        assert "is not on offer" in fault["cause"]


def test_a_table_takes_a_mapping_that_is_sent_and_none_that_is_named(port):
    table, mapping = TABLES / "other-program.csv", TABLES / "other-program.mapping.yaml"
    request = {"files": {"table": packed(table, "../up.csv")}, "codes": ["AISC"]}
    named = sent(port, "table", request | {"options": {"layout": str(mapping)}})[1]
    assert "unknown layout" in named["faults"][0]["cause"]
    assert sent(port, "table", request)[1]["faults"][0]["cause"].startswith("up.csv")
    request["files"]["mapping"] = packed(mapping)
    rows = sent(port, "table", request)[1]["rows"]
    expected = crosscode.check_table(table, "AISC", mapping=mapping)
    assert [name for name, _ in rows] == list(map(str, expected["member"]))


def test_a_slow_request_holds_up_no_other_and_is_stopped(monkeypatch):
    monkeypatch.setattr(workers, "_GRACE", 0.1)

    async def requests(lane):
        given_up = threading.Event()
        slow = asyncio.ensure_future(lane.run("slow", b"600", given_up))
        await asyncio.sleep(0.1)
        assert await lane.run("quick", b"0", threading.Event()) == (200, b"quick")
        assert not slow.done()
        given_up.set()
        assert (await lane.run("crash", b"0", threading.Event())).status == 500
        assert (await slow).status == 503

    with closing(Lane(None, 60, slow_jobs.answer)) as lane:
        asyncio.run(requests(lane))
    with closing(Lane(None, 0.6, slow_jobs.answer)) as lane:
        lane.start()
        assert b"limit of 0.6 s" in asyncio.run(lane.run("slow", b"600", threading.Event())).body


def test_no_other_command_loads_the_server():
    code = "import sys, crosscode.cli; print({'jinja2', 'starlette', 'uvicorn'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
