"""Python's functions do what the commands do."""

import pandas as pd
import pytest
from observed_ring import TRUE_THETA, write_observed_ring

import tollscape
from tollscape.cli import main
from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.calibrate import Calibrate
from tollscape.core.jobs.select_link import SelectLinks
from tollscape.core.jobs.validate import Validate
from tollscape.core.study.document import load_study
from tollscape.core.worker.wire import decode, encode


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    return write_observed_ring(tmp_path_factory.mktemp("ring"))


@pytest.mark.parametrize(
    ("words", "function", "options"),
    [
        ("check", "check", {}),
        ("validate --compare equilibrium", "validate", {"compare": "equilibrium"}),
        ("calibrate --fit route_theta", "calibrate", {"fit": ["route_theta"]}),
        ("calibrate --fit trips", "calibrate", {"fit": "trips"}),
        ("select --link 12 --link 3", "select_link", {"links": [12, 3]}),
    ],
)
def test_both_write_the_same_files(words, function, options, study, tmp_path):
    name, *flags = words.split()
    assert main([name, str(study), "--out", str(tmp_path / "command"), *flags]) == 0
    tollscape.save(getattr(tollscape, function)(study, **options), tmp_path / "python")
    by_command, by_python = (sorted((tmp_path / x).iterdir()) for x in ("command", "python"))
    assert [file.name for file in by_python] == [file.name for file in by_command]
    for ours, theirs in zip(by_python, by_command):
        if ours.suffix == ".csv" or ours.name == "study.json":
            assert ours.read_bytes() == theirs.read_bytes()


def test_a_calibration_finds_the_true_value_and_its_study_validates(study):
    before = tollscape.validate(study).tables["count_fit"].rmse_pct[0]
    fitted = tollscape.calibrate(study, fit="route_theta")
    assert fitted.converged and fitted.parameters.after[0] == pytest.approx(TRUE_THETA, rel=1e-3)
    assert tollscape.validate(fitted.study).tables["count_fit"].rmse_pct[0] < 0.01 * before


def test_the_users_of_a_link_add_up_to_its_flow(study):
    link = tollscape.run(study).links.sort_values("flow_pcu").iloc[-1]
    pairs = tollscape.select_link(study, nodes=[(link.from_node, link.to_node)]).od_pairs
    in_view = pairs[(pairs.scenario == link.scenario) & (pairs.slot == link.slot)]
    assert in_view.vehicles.sum() == pytest.approx(link.flow_small + link.flow_large, rel=1e-5)


@pytest.mark.parametrize("nodes", [(1, 2), "1>2", ("12", "11"), [(1, 2, 3)]])
def test_nodes_that_are_not_in_pairs_are_refused(study, nodes):
    with pytest.raises(tollscape.InputError, match="two nodes"):
        tollscape.select_link(study, nodes=nodes, links=None)


def test_a_comparison_with_no_model_or_file_is_refused(study):
    with pytest.raises(tollscape.InputError, match="neither a model nor"):
        tollscape.validate(study, compare=[{"name": "x" * 5000}])


def test_counts_that_lack_a_slots_column_are_warned_of(tmp_path):
    path = write_observed_ring(tmp_path)
    counts = pd.read_csv(tmp_path / "counts.csv").drop(columns="slot")
    wide = counts.rename(columns={"count": "early"}).assign(rush=5, late=5)
    wide.to_csv(tmp_path / "counts.csv", index=False)
    assert any("no column for peak" in text for text in tollscape.validate(path).warnings)


@pytest.mark.parametrize("function", [tollscape.save, tollscape.report])
def test_a_folder_in_place_of_a_result_is_refused_in_plain_words(function, tmp_path):
    with pytest.raises(TypeError, match=f"{function.__name__} takes"):
        function(tmp_path, tmp_path / "out")


def test_a_check_lists_faults_in_the_data_and_raises_none(study):
    demand = pd.DataFrame({"origin": [1], "destination": ["nowhere"], "trips": [5]})
    found = tollscape.check(study, demand=demand)
    assert found.has_errors and not tollscape.check(study).has_errors
    assert (found.findings[0].code, "nowhere" in found.warnings[0]) == ("faulty-input", True)
    assert dict(found.findings[0])["severity"] == "error"


def test_jobs_and_their_answers_pass_between_processes_unchanged(study, tmp_path):
    for job in (
        Validate(tmp_path, []),
        SelectLinks(tmp_path, [{"link_id": 3}]),
        Calibrate(tmp_path / "study.json", ["trips"]),
    ):
        answer = job.run(load_study(study), tollscape.Session(), Monitor())
        assert decode(encode(job)) == job and type(decode(encode(answer))) is type(answer)
        assert encode(decode(encode(answer))) == encode(answer)
