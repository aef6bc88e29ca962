"""Who uses a road, asked after a run."""

import pytest
from builders import CASES

from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.run import run_study
from tollscape.core.jobs.select_link import SelectLinks
from tollscape.core.solving.session import Session
from tollscape.core.study.document import load_study


def test_users_come_from_the_solved_state_and_add_up_in_every_grouping(tmp_path):
    study, session, seen = load_study(CASES / "ring-radial" / "two-class.json"), Session(), []
    links = run_study(study, Monitor(), session).links
    link = links[links.road_type == "expressway"].iloc[0]
    chosen = [{"from_node": link.from_node, "to_node": link.to_node}]
    answer = SelectLinks(tmp_path, chosen).run(study, session, Monitor(seen.append))
    assert max(progress.gap for progress in seen if progress.gap) <= study.model.target_gap
    for grouping in ("origin", "destination", "class"):
        rows = answer.by[grouping]
        rows = [x for x in rows if (x["scenario"], x["slot"]) == (link.scenario, link.slot)]
        assert sum(row["vehicles"] for row in rows) == pytest.approx(link.flow_pcu, rel=1e-6)
    by_class = {row["name"]: row["vehicles"] for row in rows}
    assert by_class["large"] == pytest.approx(link.flow_large, rel=1e-6)
