"""The benchmarks of `equilibrium`."""

from dataclasses import replace
from functools import partial

import large_studies
from measure import measure, show

from tollscape.core.study.document import load_study, study_text
from tollscape.core.study.study import ModelSettings

ENGINES = ("numba", "numpy")
# The network, the gap, and the peer.
PLAIN = [
    ("tucson", 1e-5, "pytraf"),
    ("tucson", 1e-5, "aequilibrae"),
    ("tucson", 1e-8, "pytraf"),
    ("chicago", 1e-6, "aequilibrae"),
    ("chicago", 1e-10, "pytraf"),
]
CHANGES = {
    "widening": "a widening takes {ratio:.2f} cold solves of {cold_seconds:.2f} s",
    "turns": "with bans it takes {ratio:.2f} times its {cold_seconds:.2f} s",
    "memory": "peak {alone_gb:.2f} GB, or {all_gb:.2f} with 50 widenings; tables {tables_gb:.2f}",
}


def parts(data, folder, peers, plain_studies, unit):
    """The benchmarks by name. `unit` gives T."""
    tucson = load_study(data / "tucson" / "study.json")
    spread = [replace(each, value_of_time_sigma=0.5, segments=5) for each in tucson.classes]
    by_name = {
        f"equilibrium/{name}/{gap:.0e}/{peer}": partial(
            _beside_peer, plain_studies[name], folder / f"{name}.npz", gap, peer, peers
        )
        for name, gap, peer in PLAIN
    }
    tolled = {
        "equilibrium/classes": lambda: tucson,
        "equilibrium/segments": lambda: replace(tucson, classes=tuple(spread)),
        "chicago/equilibrium": lambda: _one_class(
            load_study(large_studies.chicago_regional(data, folder))
        ),
    }
    for name, make_study in tolled.items():
        for engine in ENGINES:
            by_name[f"{name}/{engine}"] = partial(_tolled, name, make_study, engine, folder, unit)
    for part in CHANGES:
        by_name[f"changes/{part}"] = partial(_changed, plain_studies["tucson"], part, folder)
    return by_name


def _changed(study, part, folder):
    path = _saved(replace(study, model=ModelSettings(type="equilibrium", gap=1e-6)), folder)
    run = measure("time_changes.py", path, folder, part, kernels="numba")
    print("Tucson, one class, to 1e-6:", CHANGES[part].format(**run), flush=True)


def _one_class(study):
    """With the OD table as it is, in the peak slot."""
    car = replace(study.classes[0], demand=replace(study.classes[0].demand, scale=1.0))
    scenario = replace(
        study.scenarios[0], tariff=replace(study.scenarios[0].tariff, class_factor={})
    )
    return replace(study, classes=(car,), slots=study.slots[1:2], scenarios=(scenario,))


def _beside_peer(study, problem, gap, peer, peers):
    print(f"{problem.stem.title()}: one class and no tolls, to {gap:g}")
    path = _saved(replace(study, model=ModelSettings(type="equilibrium", gap=gap)), problem.parent)
    theirs = show(peer, measure("time_peer.py", peer, problem, gap, python=peers))
    for engine in ENGINES:
        ours = show(engine, measure("time_equilibrium.py", path, kernels=engine))
        print(f"    {theirs['seconds'] / ours['seconds']:.2f} times as fast as {peer}")


def _tolled(name, make_study, engine, folder, unit):
    study, unit_seconds = make_study(), unit()
    print(f"{name}: {len(study.classes)} x {len(study.slots)} classes and slots, tolled, to 1e-6")
    path = _saved(replace(study, model=replace(study.model, type="equilibrium")), folder)
    run = measure("time_run.py", path, kernels=engine)
    show(f"{engine}, tables to result", run, unit_seconds)
    for changed in run["changed"]:
        show(f"{engine}, new tolls", changed, unit_seconds)
    print(f"  longest wait for a chance to cancel: {run['longest_wait_seconds']:.2f} s")


def _saved(study, folder):
    (folder / "timed.json").write_text(study_text(study, folder), encoding="utf-8")
    return folder / "timed.json"
