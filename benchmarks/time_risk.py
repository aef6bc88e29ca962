"""100 draws of the bay city's toll road, in cold runs of its scenarios; the target is under 30.

With --exact it also solves every draw, to show the true error of interpolating.
"""

import argparse
import json
import os
import time
from pathlib import Path

import tollscape

STUDY = Path(tollscape.__file__).parent / "resources/examples/bay-city/toll-road.json"
RISK = {
    "value_of_time": [0.7, 1, 1.3],
    "demand": [0.8, 1, 1.1],
    "elasticity": [-0.5, -0.3, -0.1],
    "cost": [0.9, 1, 1.5],
    "draws": 100,
}


def timed(document, risk):
    started = time.perf_counter()
    result = tollscape.run({**document, "investment": {**document["investment"], "risk": risk}})
    return result, time.perf_counter() - started


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("study", nargs="?", type=Path, default=STUDY)
    parser.add_argument("--exact", action="store_true")
    arguments = parser.parse_args()
    document = json.loads(arguments.study.read_text(encoding="utf-8"))
    os.chdir(arguments.study.parent)
    cold_s = min(timed(document, None)[1] for _ in range(3))  # the first also loads the kernels
    result, risk_s = timed(document, RISK)
    risk, draws = result.investment["risk"], result.tables["risk_draws"]
    print(f"cold run {cold_s:.2f} s; with {risk['solves']} solves {risk_s / cold_s:.1f} cold runs")
    for name, error in (risk["interpolation_error"] or {}).items():
        spread = risk[name]["p90"] - risk[name]["p10"]
        print(f"{name}: reported error {error / spread:.2%} of P90 - P10", flush=True)
    if arguments.exact:
        exact, exact_s = timed(document, {**RISK, "tolerance": 0})
        print(f"every draw solved: {exact_s / cold_s:.1f} cold runs")
        for name in ("npv", "revenue"):
            error = (exact.tables["risk_draws"][name] - draws[name]).abs().max()
            print(f"{name}: true error {error / (risk[name]['p90'] - risk[name]['p10']):.2%}")


if __name__ == "__main__":
    main()
