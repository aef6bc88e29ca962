"""The ring-radial example with counts, which come from its own model at a known route θ."""

import json
import shutil

import tollscape
from tollscape.core.base.about import RESOURCES

TRUE_THETA = 0.3


def write_observed_ring(folder):
    """The study that is written has another θ. Returns its path."""
    shutil.copytree(RESOURCES / "examples" / "ring-radial", folder, dirs_exist_ok=True)
    path = folder / "study.json"
    document = json.loads(path.read_bytes())

    def write(theta, **keys):
        model = {**document["model"], "route_theta": theta}
        path.write_text(json.dumps({**document, "model": model, **keys}), encoding="utf-8")

    write(TRUE_THETA)
    links = tollscape.run(path).links
    links = links[(links["scenario"] == links["scenario"][0]) & (links["slot"] == "peak")]
    vehicles = links.filter(regex="^flow_(?!pcu)").sum(axis=1)
    links[["from_node", "to_node", "slot"]].assign(count=vehicles).to_csv(
        folder / "counts.csv", index=False
    )
    write(0.2, observed={"counts": "counts.csv"})
    return path
