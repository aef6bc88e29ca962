"""The commute model, against closed forms and a simulation of single vehicles."""

import heapq
import json
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from builders import CASES, problems_of, random_study, roads, trips, two_routes
from scipy.optimize import brentq
from scipy.special import logsumexp, softmax
from scipy.stats import norm

import tollscape
from tollscape.core.appraisal.emissions import grams_per_vehicle
from tollscape.core.base.about import RESOURCES
from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.models.commute.solver import CommuteSolver
from tollscape.core.models.model import SolveOptions
from tollscape.core.solving.prepare import prepare
from tollscape.core.study.commute import typed_work_start
from tollscape.core.study.document import load_study, parse_study, study_text
from tollscape.core.study.given import given_study

ALLOWED_MIN = np.arange(180, -61, -5)  # from each departure, 06:00 to 10:00, until 09:00
ONE_LINK = {
    "network": roads((1, 2, "expressway", 30, 40), capacity=960),
    "demand": trips((1, 2, 800)),
}
WINDOW = {"base": 2000, "window": ["07:50", "08:15"]}


def commute(*tariffs, classes=({},), slots=({"name": "all"},), **model):
    return {
        "zones": {"through": True},
        "slots": list(slots),
        "classes": [{"name": "car", "value_of_time": 50, **keys} for keys in classes],
        "model": {"type": "commute", "gap": 1e-9, **model},
        "scenarios": [{"name": str(i), "tariff": t} for i, t in enumerate(tariffs or [{}])],
    }


def by_step(result, scenario=0):
    table = result.tables["departures"]
    return table[table.scenario == result.scenarios[scenario]["name"]]


def built(document, network=None, demand=None, folder=Path()):
    study = given_study(parse_study(document, folder), network, None, demand)
    scenarios = prepare(study, Findings(), Monitor())
    case, solutions = scenarios[0].case, []
    model = CommuteSolver(case, Monitor())

    def solve(index):
        baseline = solutions[0] if solutions else None
        solutions.append(model.solve(scenarios[index].charges, SolveOptions(), baseline=baseline))
        return solutions[-1]

    return case, model, solve


def late(time_min, allowed_min=ALLOWED_MIN):
    return norm.sf(allowed_min, time_min, 0.1 * time_min)


def utility(time_min, toll=0, allowed_min=ALLOWED_MIN, value_of_time=50):
    return -0.05 * (allowed_min + toll / value_of_time) - 10 * late(time_min, allowed_min)


def papers_method(toll):
    """Departures and times on the one link, by moving a small share until nothing changes."""
    departures = np.zeros(49)
    for _ in range(250):
        queue = [0]
        for count in departures:
            queue.append(max(queue[-1] + count - 80, 0))
        time_min = 40 + np.convolve(queue, [0.5, 0.5], "valid") / 16
        departures += 0.1 * (800 * softmax(utility(time_min, toll)) - departures)
    return departures, time_min


def test_the_four_schemes_on_one_link():
    result = tollscape.run(RESOURCES / "examples/one-link/study.json")
    assert result.converged and result.warnings == []
    untolled_min = papers_method(0)[1]
    free = utility(40.0)
    level = brentq(lambda top: 800 * softmax(np.minimum(free, top)).max() - 80, -4, 0, xtol=1e-13)
    tolls = [
        np.zeros(49),
        2000.0 * ((ALLOWED_MIN <= 70) & (ALLOWED_MIN >= 45)),
        50 * (untolled_min - 40),
        10 * 1000 * (late(untolled_min) - late(40.0)),
        1000 * np.maximum(free - level, 0),
    ]
    for index, toll in enumerate(tolls):
        (departures, time_min), steps = papers_method(toll), by_step(result, index)
        assert steps.toll.to_numpy() == pytest.approx(toll, abs=0.01)
        assert steps.departures.to_numpy() == pytest.approx(departures, abs=1e-3)
        assert steps.time_min.to_numpy() == pytest.approx(time_min, abs=1e-3)
        assert steps.capacity.to_numpy() == pytest.approx(80)
        gain = logsumexp(utility(time_min, toll)) - logsumexp(utility(untolled_min))
        for key, expected in {
            "total_time_min": departures @ time_min,
            "late_arrivals": departures @ late(time_min),
            "disutility": -departures @ utility(time_min),
            "revenue": departures @ toll,
            "surplus_change_min": 800 * gain / 0.05,
            "surplus_change": 800 * gain * 1000,
        }.items():
            assert result.scenarios[index][key] == pytest.approx(expected, rel=1e-4, abs=1e-6), key


@pytest.mark.parametrize("gap", [None, 1e-8])
def test_the_system_optimal_toll_leaves_no_queue_in_the_reference_case(gap):
    document = json.loads((CASES / "commute/study.json").read_text())
    document["model"]["gap"] = gap
    document["scenarios"] = [{"name": "best", "tariff": {"scheme": "system_optimal"}}]
    case, _, solve = built(document, folder=CASES / "commute")
    solved = solve(0)
    assert solved.converged and solved.totals(case)["total_delay_min"] == 0
    assert solved.outcome.by_step["trips"].max() == pytest.approx(80, rel=0.005)


def test_the_findings_that_the_manual_reports():
    windows = ["07:50 08:15", "08:00 08:10", "06:45 08:50", "07:50 08:30", "07:30 08:15"]
    tariffs = [{"base": 2000, "window": window.split()} for window in windows]
    result = tollscape.run(commute(*tariffs), **ONE_LINK)
    same, short, long, later, earlier = result.summary.total_delay_min
    assert earlier < same < min(short, long) and earlier < later


def test_routes_classes_and_work_starts_follow_the_nested_logit():
    classes = [{}, {"name": "van", "value_of_time": 80, "work_start": {"8:30": 0.25, "9:00": 0.75}}]
    tariff = {"per_km": 40, "window": ["07:30", "08:10"], "outside_factor": 0.5}
    document = commute({**tariff, "class_factor": {"van": 2}}, classes=classes, driving_beta=-0.02)
    result = tollscape.run(document, network=two_routes(capacity=1e5), demand=trips((1, 2, 100)))
    toll = np.where((ALLOWED_MIN <= 90) & (ALLOWED_MIN >= 50), 600, 300)

    def on_expressway(value_of_time, factor, allowed_min):
        routes = [
            utility(time, paid, allowed_min, value_of_time) - 0.02 * time
            for time, paid in ((30, 0), (20, factor * toll))
        ]
        step = np.where(allowed_min < -60, -np.inf, logsumexp(2 * np.array(routes), axis=0) / 2)
        return 100 * softmax(step) * softmax(2 * np.array(routes), axis=0)[1]

    pairs, cars = result.ramp_pairs, on_expressway(50, 1, ALLOWED_MIN)
    vans = 0.25 * on_expressway(80, 2, ALLOWED_MIN - 30) + 0.75 * on_expressway(80, 2, ALLOWED_MIN)
    assert pairs.flow_car.to_numpy() == pytest.approx(cars, abs=1e-9)
    assert pairs.flow_van.to_numpy() == pytest.approx(vans, abs=1e-9)
    assert result.scenarios[0]["revenue"] == pytest.approx((cars + 2 * vans) @ toll)


def test_emissions_follow_the_speed_with_the_wait():
    result = tollscape.run(commute(), **ONE_LINK)
    case, links = built(commute(), **ONE_LINK)[0], result.links
    grams = grams_per_vehicle(case, links.time_min.to_numpy()[None], "co2")[0, 0]
    assert links.co2_kg.to_numpy() == pytest.approx(links.flow_car.to_numpy() * grams / 1000)
    assert result.scenarios[0]["co2_kg"] == pytest.approx(links.co2_kg.sum())
    assert np.ptp(grams) > 0


def test_a_better_route_that_is_left_out_is_reported():
    rows = [(1, 2, "arterial", 9, time_min) for time_min in (20, 21, 22, 23)]
    tables = {"network": roads(*rows, capacity=300), "demand": trips((1, 2, 1200))}
    few, many = (tollscape.run(commute(max_routes=count), **tables) for count in (2, 4))
    mean_min = few.links.groupby("link_id").apply(
        lambda rows: np.average(rows.time_min, weights=rows.flow_car + 1e-30)
    )
    assert few.scenarios[0]["route_set_gap"] == pytest.approx(mean_min.iloc[:2].min() / 22 - 1)
    assert "Raise max_routes" in "".join(few.warnings) and many.scenarios[0]["route_set_gap"] < 1e-9


def test_slots_time_the_tariff():
    slots = [{"name": "early", "hours": 1.5}, {"name": "peak"}, {"name": "late"}]
    result = tollscape.run(commute({"base": [1, 2, 3]}, slots=slots), **ONE_LINK)
    assert by_step(result).toll.round(6).tolist() == [1] * 18 + [2] * 12 + [3] * 19
    assert result.scenarios[0]["trips_by_slot"][0] == pytest.approx(
        by_step(result).departures[:18].sum()
    )
    assert "peak from 07:30" in result.warnings[0]


def test_queues_match_a_simulation_of_single_vehicles():
    """Two roads merge into a bottleneck, and one of the two beyond it is tighter still."""
    rows = [(1, 3, 7, 450), (2, 3, 13, 900), (3, 4, 6, 700), (4, 5, 9, 280), (4, 6, 2, 900)]
    links = roads(*((a, b, "arterial", 5, t) for a, b, t, _ in rows), capacity=[r[3] for r in rows])
    ways = {(1, 5): [0, 2, 3], (2, 6): [1, 2, 4]}
    document = commute(step_min=1, end="09:00", gap=1e-6)
    result = tollscape.run(document, network=links, demand=trips((1, 5, 500), (2, 6, 450)))
    assert result.converged
    by_link = [result.links.query(f"from_node == {a} and to_node == {b}") for a, b, *_ in rows]

    parts, events = 10, []  # a vehicle is cut into parts, or whole ones would queue by chance
    for way in ways.values():
        left = np.append(0, by_link[way[0]].flow_car.cumsum())
        times = np.interp(np.arange(0.5, left[-1] * parts) / parts, left, np.arange(len(left)))
        events += [(time, way) for time in times]
    heapq.heapify(events)
    clear_at, passages = np.zeros(5), [[] for _ in rows]
    while events:
        time, (link, *links_ahead) = heapq.heappop(events)
        start = max(time, clear_at[link])
        clear_at[link] = start + 60 / rows[link][3] / parts
        passages[link].append((time, start - time))
        if links_ahead:
            heapq.heappush(events, (start + rows[link][2], links_ahead))

    for steps, passed in zip(by_link, passages):
        entered, wait_min = np.transpose(passed)
        counted = np.searchsorted(entered, np.arange(len(steps)) + 1) / parts
        assert steps.flow_car.cumsum().to_numpy() == pytest.approx(counted, abs=1.5)
        modelled_min = np.interp(entered, np.arange(len(steps)) + 0.5, steps.delay_min)
        assert modelled_min == pytest.approx(wait_min, abs=0.5)  # half a step
    assert min(by_link[link].delay_min.max() for link in (0, 2, 3)) > 3


def test_a_queue_lets_vehicles_out_at_capacity():
    links = roads((1, 2, "arterial", 5, 12), (2, 3, "arterial", 5, 9), capacity=600)
    result = tollscape.run(commute(), network=links, demand=trips((1, 3, 1000)))
    first, second = (result.links[result.links.from_node == node] for node in (1, 2))
    assert first.vc.max() > 1.5 and first.delay_min.max() > 20
    assert second.vc.max() == pytest.approx(1, abs=2e-3)
    assert second.delay_min.max() < 0.05


def random_commute(seed):
    document, links, demand = random_study(seed)
    scheme = ("waiting_time", "lateness")[seed % 2]
    tariff = document["scenarios"][0]["tariff"]
    document["scenarios"][1]["tariff"] = {**tariff, "window": ["7:30", "8:20"], "scheme": scheme}
    document["classes"][0]["value_of_time_sigma"] = 0.3 * (seed % 3 == 0)
    document["classes"][1]["work_start"] = {"08:00": 0.5, "08:45": 0.5}
    document["model"] = {"type": "commute", "gap": 1e-4, "distance_min_per_km": seed % 2 / 5}
    return document, links, demand


@pytest.mark.parametrize("seed", range(6))
def test_vehicles_are_conserved_and_never_overtake(seed):
    document, links, demand = random_commute(seed)
    result = tollscape.run(document, network=links, demand=demand)
    assert result.converged
    for totals in result.scenarios:
        accounted = sum(
            totals[f"trips_{kind}"] for kind in ("assigned", "intrazonal", "unassigned")
        )
        assert accounted == pytest.approx(1.3 * demand.trips.sum())
        rows = result.links[result.links.scenario == totals["name"]]
        assert totals["total_time_min"] == pytest.approx(
            (rows.flow_car + rows.flow_truck) @ rows.time_min
        )
        for name, scale in (("car", 1), ("truck", 0.3)):
            lost = result.unassigned[result.unassigned["class"] == name]
            moves = [
                (rows.from_node, rows.to_node, rows[f"flow_{name}"]),
                (demand.destination, demand.origin, scale * demand.trips),
                (lost.origin, lost.destination, lost.trips),
            ]
            balance = pd.concat(
                pd.Series(sign * flow.to_numpy(float), nodes.to_numpy(int))
                for *ends, flow in moves
                for sign, nodes in zip((-1, 1), ends)
            )
            assert balance.groupby(level=0).sum().abs().max() < 1e-6
        for _, link in rows.groupby("link_id"):
            assert np.diff(5 * np.arange(len(link)) + link.time_min).min() > -1e-9


@pytest.mark.parametrize("seed", range(6))
def test_routes_keep_their_order_and_include_a_free_one(seed):
    case, model, solve = built(*random_commute(seed))
    solved, network, od = solve(0), case.network, case.trips
    has_free = np.zeros(od.vehicles.shape, bool)
    for journeys in model.loader.journeys(solved.wait_min / 5, solved.charges):
        batch = journeys.batch
        # Whoever enters a link first, from whichever route, also reaches the next one first.
        branch = np.flatnonzero(batch.tree.parent > 0)
        link = batch.tree.link[batch.tree.parent[branch]]
        for branches in (branch[link == each_link] for each_link in np.unique(link)):
            order = np.argsort(journeys.entry[batch.tree.parent[branches]], axis=None)
            assert np.diff(journeys.entry[branches].ravel()[order]).min() > -0.02
        assert np.diff(journeys.entry).min() > 0
        is_free = (batch.pairs.getnnz(axis=1) == 0) & (batch.charged_links.getnnz(axis=1) == 0)
        for rank in batch.ranks:
            free_ods = np.flatnonzero(is_free[rank])
            has_free[batch.ods[free_ods]] |= batch.trips[free_ods] > 0
    for (pair, index), has_free_route in np.ndenumerate(has_free):
        start, end = od.origin_node[pair], od.destination_node[pair]
        usable = ~network.is_tolled & (network.toll == 0) & ~network.closed[:, index]
        usable &= ~case.closed_nodes[network.tail] | (network.tail == start)
        graph = nx.DiGraph(
            zip([start, end, *network.tail[usable]], [start, end, *network.head[usable]])
        )
        assert has_free_route == nx.has_path(graph, start, end)


@pytest.fixture(scope="module")
def ring_radial():
    document = json.loads((CASES / "ring-radial/two-class.json").read_text())
    document["model"] = {"type": "commute", "work_start": {"08:45": 0.5, "09:00": 0.5}}
    links = pd.read_csv(CASES / "ring-radial/links.csv")
    chosen = links.link_id[links.road_type == "expressway"].tolist()[::2]
    tariff = {"base": 300, "scheme": "system_optimal", "bottlenecks": chosen}
    document["scenarios"][1:] = [
        {"name": "low", "tariff": {"base": 300}},
        {"name": "best", "tariff": tariff},
    ]
    return document, chosen


def test_ring_radial_converges_and_only_the_chosen_bottlenecks_are_cleared(ring_radial):
    document, chosen = ring_radial
    case, _, solve = built(document, folder=CASES / "ring-radial")
    low, best = solve(1), solve(2)
    is_chosen = np.isin(case.network.link_id.astype(int), chosen)
    assert low.converged and best.converged
    assert low.delay_min[is_chosen].max() > 3 and best.delay_min[is_chosen].max() < 0.02
    assert best.delay_min[~is_chosen].max() > 1 and not best.charges.link_price[~is_chosen].any()
    # A toll is charged only where a link is full.
    ratio = case.flow_pcu(best.outcome.link_flow) * 12 / case.network.capacity_pcu_h[:, None]
    assert ratio[np.nonzero(best.charges.link_price > 0.05)] == pytest.approx(1, abs=0.03)


def test_an_answer_does_not_depend_on_earlier_ones(ring_radial):
    _, _, alone = built(ring_radial[0], folder=CASES / "ring-radial")
    _, _, after = built(ring_radial[0], folder=CASES / "ring-radial")
    after(0)
    first, second = (solve(1).outcome.by_step["trips"] for solve in (alone, after))
    assert np.abs(first - second).sum() < 2e-3 * first.sum()


def test_a_study_with_no_route_lists_its_trips(tmp_path):
    result = tollscape.run(commute(), network=ONE_LINK["network"], demand=trips((2, 1, 30)))
    assert result.scenarios[0]["trips_unassigned"] == result.unassigned.trips.sum() == 30
    assert "30.0 trips have no route" in result.warnings[0]
    tollscape.save(result, tmp_path)
    assert pd.read_csv(tmp_path / "departures.csv").departures.sum() == 0


@pytest.mark.parametrize(
    ("document", "count", "message"),
    [
        (commute(max_iterations=3), 800, "did not converge"),
        (commute({"scheme": "system_optimal"}), 5000, "no toll was found"),
        (commute(end="11:30"), 800, "leave only when work has begun"),
        (commute(start="07:50"), 800, "Start the period earlier"),
        (commute(work_start="11:30"), 800, "End the period later"),
        (commute(classes=[{"work_start": "11:30"}], step_min=1), 800, "End the period later"),
    ],
)
def test_a_doubtful_result_is_flagged(document, count, message):
    result = tollscape.run(document, network=ONE_LINK["network"], demand=trips((1, 2, count)))
    assert message in "\n".join(result.warnings)
    assert result.converged == (message[0] not in "dn")


@pytest.mark.parametrize(
    ("document", "message"),
    [
        (commute(start="6.30"), 'start: must be a time of day, such as "07:50"'),
        (commute(end="09:58"), "a whole number of 5-minute steps"),
        (commute(work_start="05:00"), "nobody can leave before 06:00"),
        (commute(work_start={"08:00": 0.5, "09:00": 0.4}), "add up to 0.9"),
        (commute(beta=0.05), "beta: must be 0 or a negative number"),
        (commute(beta=0), "beta: it must be below 0"),
        (commute({"window": ["08:15", "07:50"]}), "ends before it starts"),
        (commute({"window": ["07:51", "07:54"]}), "no departure step begins"),
        (commute({"outside_factor": 0.5}), 'needs a "window"'),
        (commute({"scheme": "system_optimum"}), 'Did you mean "system_optimal"?'),
        (commute({"scheme": "lateness", "bottlenecks": [77]}), "no open link with the id 77"),
        (commute(WINDOW, type="logit"), 'only the commute model reads "window"'),
        (commute(classes=[{"demand": {"scale": 1000}}]), "would take over 48 hours"),
    ],
)
def test_a_faulty_commute_study_is_explained(document, message):
    assert message in "\n".join(problems_of(document, **ONE_LINK))


def test_other_studies_are_saved_without_its_keys(tmp_path):
    text = study_text(load_study(CASES / "stepped-toll/study.json"), tmp_path)
    assert not any(key in text for key in ("work_start", "gamma", "scheme", "step_min"))
    assert '"gamma": -10' in study_text(parse_study(commute(), tmp_path), tmp_path)


@pytest.mark.parametrize(
    "text", ["8:30 0.4; 9:00 0.6", "8:30 0,4, 9:00 0,6", "８：３０＝.4　９：００＝.6"]
)
def test_typed_work_starts(text):
    assert typed_work_start(text) == {"8:30": 0.4, "9:00": 0.6}
