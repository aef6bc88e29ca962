"""Banned and penalised turns."""

import numpy as np
import pandas as pd
import pytest
from builders import problems_of, roads, study, trips
from toll_oracle import assert_is_equilibrium, random_region

import tollscape

# From 1 to 3 by way of 2, or else round the block 2, 4, 5 and through 2 again.
BLOCK = roads(
    *[(a, b, "arterial", 1, 1) for a, b in ((1, 2), (2, 3), (2, 4), (4, 5), (5, 2))],
    link_id=[12, 23, 24, 45, 52],
    capacity=1e5,
)


def with_turns(*rows, model="equilibrium", **keys):
    settings = {"type": model, **({"gap": 1e-3} if model == "commute" else {})}
    return study(model=settings, network={"turns": {"rows": list(rows)}}, **keys)


def turn(start, via, end, penalty, **keys):
    return {"from_node": start, "via_node": via, "to_node": end, "penalty": penalty, **keys}


@pytest.mark.parametrize("seed", range(20, 26))
def test_nobody_could_do_better_among_turns_and_toll_systems(seed, kernels):
    document, links, demand, xy = random_region(seed)
    rng = np.random.default_rng(seed)
    moves = links.merge(links, left_on="to_node", right_on="from_node").sample(
        45, random_state=seed
    )
    nodes = moves[["from_node_x", "to_node_x", "to_node_y"]].to_numpy().tolist()
    turns = {tuple(three): float(rng.choice([np.inf, 0.7, 3])) for three in nodes}
    rows = [turn(*three, "ban" if np.isinf(x) else x) for three, x in turns.items()]
    document |= {
        "network": {"turns": {"rows": rows}},
        "model": {"type": "equilibrium", "gap": 1e-9},
    }
    result = tollscape.run(document, network=links, demand=demand)
    assert_is_equilibrium(result, document, links, demand, xy, turns)
    assert not result.ramp_pairs.duplicated(["system", "entry", "exit"]).any()


@pytest.mark.parametrize(
    "model", ["logit", "equilibrium", "diversion", "incremental", "system_optimum", "commute"]
)
def test_a_route_passes_a_node_twice_to_get_round_a_ban(model, kernels):
    document = with_turns(turn(1, 2, 3, "ban"), turn(4, 5, 2, 0.5), model=model)
    result = tollscape.run(document, network=BLOCK, demand=trips((1, 3, 10), (2, 3, 1)))
    assert result.scenarios[0]["total_time_min"] == pytest.approx(10 * 5.5 + 1)
    assert list(result.links.groupby("link_id").flow_car.sum()) == pytest.approx(
        [10, 11, 10, 10, 10]
    )


def test_a_turn_may_be_named_by_links_and_be_for_one_class():
    classes = [{"name": name, "value_of_time": 50} for name in ("car", "truck")]
    rows = [{"from_link": 12, "to_link": 23, "penalty": 1}]
    rows.append({**rows[0], "penalty": "禁止", "class": "truck"})
    result = tollscape.run(
        with_turns(*rows, classes=classes), network=BLOCK, demand=trips((1, 3, 1))
    )
    assert list(result.tables["indicators"].total_time_min) == pytest.approx([3, 5])


def test_a_scenario_may_ban_a_turn_or_lift_a_ban():
    scenarios = [
        {"name": "today"},
        {"name": "banned", "network": {"turns": {"rows": [turn(1, 2, 3, "ban")]}}},
        {"name": "free", "network": {"turns": {"rows": [turn(1, 2, 3, 0)]}}},
    ]
    document = with_turns(turn(1, 2, 3, 1), scenarios=scenarios)
    summary = tollscape.run(document, network=BLOCK, demand=trips((1, 3, 1))).summary
    assert list(summary.surplus_change_min) == pytest.approx([0, -2, 1])


def test_a_table_of_turns_is_read_under_japanese_headings(tmp_path):
    table = pd.DataFrame(
        {"起点ノード": [1], "経由ノード": [2], "終点ノード": [3], "ペナルティ": ["1,5"]}
    )
    table.to_csv(tmp_path / "turns.csv", sep=";", index=False, encoding="cp932")
    document = study(network={"turns": str(tmp_path / "turns.csv")}, model={"type": "equilibrium"})
    result = tollscape.run(document, network=BLOCK, demand=trips((1, 3, 1)))
    assert result.scenarios[0]["total_time_min"] == pytest.approx(3.5)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([turn(3, 2, 1, "ban")], "row 1: The road network has no such turn"),
        ([turn(1, 2, 3, -1)], "must be minutes"),
        ([turn(1, 2, 3, None)], "must be minutes"),
        ([turn(1, 2, 3, "never")], "is not a number"),
        ([turn(1, None, 3, 1)], "the turn is not named"),
        ([turn(1, 2, 3, 1), turn(1, 2, 3, 2)], "row 2: another row"),
    ],
)
def test_faulty_turns_are_refused(rows, words):
    assert words in " ".join(problems_of(with_turns(*rows), network=BLOCK, demand=trips((1, 3, 1))))


def test_a_turn_does_not_let_the_diversion_curve_send_trips_round_a_loop():
    """The expressway only leads from 3 back to 2, so nobody from 1 to 4 has a use for it."""
    streets = [(a, a + 1, "arterial", 5, 5) for a in (1, 2, 3)]
    links = roads(*streets, (3, 2, "expressway", 1, 1))
    document = with_turns(turn(1, 2, 3, 0.1), turn(2, 3, 4, 0.1), model="diversion")
    result = tollscape.run(document, network=links, demand=trips((1, 4, 100)))
    assert result.scenarios[0]["total_time_min"] == pytest.approx(1520)


@pytest.mark.parametrize(("via", "is_at_gate"), [((1, 2, 3), True), ((0, 1, 2), False)])
def test_the_logit_warns_of_a_turn_at_a_gate(via, is_at_gate):
    streets = [(a, a + 1, "arterial", 1, 9) for a in range(4)]
    links = roads(*streets, (2, 4, "expressway", 2, 2))
    document = with_turns(turn(*via, 0.1), model="logit")
    document["scenarios"] = [{"name": "tolled", "tariff": {"base": 100}}]
    result = tollscape.run(document, network=links, demand=trips((0, 4, 100)))
    assert any("Turns are listed at the gates 2." in x for x in result.warnings) == is_at_gate
