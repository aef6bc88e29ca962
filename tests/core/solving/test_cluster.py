"""Searches on a real Dask cluster of local processes."""

import json
import os
import time

import pandas as pd
import pytest
from builders import CASES
from investments import TABLES, widening
from processes import KILL
from searches import LUO, ring

import tollscape
from tollscape.core.solving.cluster import workers_for

distributed = pytest.importorskip("distributed")


@pytest.fixture(scope="module")
def cluster():
    options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(n_workers=2, **options) as own:
        yield own


def test_a_worker_is_killed_midway_and_the_table_equals_the_local_one(cluster):
    with distributed.Client(cluster, set_as_default=False) as client:
        pids, killed = list(client.run(os.getpid).values()), []

        def kill_one(progress):
            if progress.iteration and progress.iteration > 15 and not killed:
                killed.append(progress.iteration)
                os.kill(pids[0], KILL)

        remote = tollscape.optimize(
            ring(**LUO), scheduler=cluster.scheduler_address, progress=kill_one
        )
        assert killed[0] < 55
        client.wait_for_workers(2)
        assert pids[0] not in client.run(os.getpid).values()
        held = client.run(
            lambda dask_worker: [name for name in dask_worker.plugins if "toll" in name]
        )
        assert not any(held.values())
    local = tollscape.optimize(ring(**LUO))
    pd.testing.assert_frame_equal(remote.tables["search"], local.tables["search"], check_exact=True)


def test_starts_run_side_by_side_and_requests_carry_no_network(cluster, monkeypatch):
    from distributed.cfexecutor import ClientExecutor
    from distributed.protocol.pickle import dumps

    sizes, submit = [], ClientExecutor.submit

    def measured(executor, *arguments):
        sizes.append(len(dumps(arguments)))
        return submit(executor, *arguments)

    monkeypatch.setattr(ClientExecutor, "submit", measured)
    remote = tollscape.optimize(ring(starts=2), scheduler=cluster.scheduler_address)
    local = tollscape.optimize(ring(starts=2))
    pd.testing.assert_frame_equal(remote.tables["search"], local.tables["search"], check_exact=True)
    assert max(sizes) < 2000


def test_the_network_of_a_killed_search_is_removed_but_not_that_of_a_running_one(cluster):
    def connect():
        client = distributed.Client(cluster, set_as_default=False)
        register = getattr(client, "register_plugin", None) or client.register_worker_plugin
        register(distributed.WorkerPlugin(), name=f"tollscape-{client.id}")
        return client

    killed = connect()
    killed.close()
    while killed.id in cluster.scheduler.clients:
        time.sleep(0.01)
    with connect() as running:
        with workers_for(None, dict, {}, cluster.scheduler_address):
            pass
        held = running.run(lambda dask_worker: [n for n in dask_worker.plugins if "toll" in n])
        running.unregister_worker_plugin(f"tollscape-{running.id}")
    assert list(held.values()) == [[f"tollscape-{running.id}"]] * 2


def test_a_malformed_address_is_explained():
    with pytest.raises(tollscape.InputError, match="No Dask scheduler answers"):
        tollscape.optimize(ring(**LUO), scheduler="nonsense://")


def test_a_search_does_not_wait_for_ever_for_workers_that_have_gone(monkeypatch):
    monkeypatch.setattr("tollscape.core.solving.cluster._UNSTAFFED_SECONDS", 2)
    options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(n_workers=1, **options) as own:

        def dismiss(progress):
            if progress.iteration and progress.iteration > 3:
                own.scale(0)

        with pytest.raises(tollscape.TollscapeError, match="no workers left"):
            tollscape.optimize(ring(**LUO), scheduler=own.scheduler_address, progress=dismiss)


@pytest.mark.parametrize("model", ["logit", "equilibrium"])
def test_scenarios_on_a_cluster_give_the_local_figures(cluster, model, monkeypatch):
    monkeypatch.chdir(CASES / "region")
    document = json.loads((CASES / "region" / "changes.json").read_text())
    document["model"] = {"type": model, "gap": 1e-9}
    local, spread = (
        tollscape.run(document, scheduler=x) for x in (None, cluster.scheduler_address)
    )
    for key in ("revenue", "total_time_min", "surplus_change"):
        assert list(spread.summary[key]) == pytest.approx(list(local.summary[key]), rel=1e-6)


def test_a_risk_on_a_cluster_gives_the_local_draws(cluster):
    document = widening(demand=[0.8, 1, 1.2], draws=12)
    remote = tollscape.run(document, **TABLES, scheduler=cluster.scheduler_address)
    local = tollscape.run(document, **TABLES)
    pd.testing.assert_frame_equal(remote.tables["risk_draws"], local.tables["risk_draws"])
