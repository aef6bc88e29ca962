"""roanoke.py DATA: how well made and fitted OD tables reproduce the counts in DATA/roanoke."""

import sys
from pathlib import Path

import numpy as np
import pandas as pd

import tollscape
from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.estimation.trips.area import read_area
from tollscape.core.estimation.trips.externals import external_traffic, whole_counts

AGENCY_RMSE_PCT = 35.6  # of the regional planning organisation's model, on all the counts


def rmse_pct(rows, column="modelled"):
    return 100 * np.sqrt(((rows[column] - rows["observed"]) ** 2).mean()) / rows["observed"].mean()


def edge_links(made):
    """The end nodes of the links whose counts went into the gravity table."""
    area = read_area(made.study, Findings(), Monitor())
    is_external = area.data.row_of(area.case.trips.zone_id) < 0
    counts = whole_counts(made.study.observed.counts, area.case, Findings())
    links = external_traffic(area, is_external, counts, None).counted_links
    roads = area.case.roads
    return set(zip(roads.node_id[roads.tail[links]], roads.node_id[roads.head[links]]))


def main(folder):
    study = folder / "study.json"
    gravity = tollscape.make_trips(study, zone_data=folder / "zones.csv")
    edge, rows = edge_links(gravity), {}
    for name, variant in (("supplied", study), ("gravity", gravity.study)):
        counts = tollscape.run(variant).tables["count_comparison"]
        ends = zip(counts["from_node"].astype(str), counts["to_node"].astype(str))
        others = counts[[pair not in edge for pair in ends]]
        fit = tollscape.fit_trips(variant).tables["trip_fit"]
        rows[name] = {
            f"all {len(counts)} counts": rmse_pct(counts),
            f"the {len(others)} not at the edge": rmse_pct(others),
            **{f"{x.counts} {x.set}, {x.table} fitting": x.rmse_pct for x in fit.itertuples()},
        }
    print(f"%RMSE by OD table. The agency's model has {AGENCY_RMSE_PCT} on all the counts.")
    print(pd.DataFrame(rows).round(1).to_string())


if __name__ == "__main__":
    main(Path(sys.argv[1]) / "roanoke")
