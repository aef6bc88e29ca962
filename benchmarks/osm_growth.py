"""How the time and memory of an import grow, up to a made-up extract of 500,000 ways.

python benchmarks/osm_growth.py [--network-only] [SIDE...]
"""

import argparse
import resource
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from pathlib import Path

import tollscape

sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "helpers"))
from osm_extracts import grid_xml


def measure(side, is_network_only):
    def show(part):
        peak_gb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
        ways, seconds = 2 * side * (side - 1), time.process_time() - start
        print(f"{ways:9,} ways, {part}: {seconds:6.1f} s of CPU, peak {peak_gb:.2f} GB", flush=True)

    def watch(progress):
        if progress.stage == "Making sketch trips" and progress.stage not in stages:
            show("layers written")
            if is_network_only:
                raise tollscape.Cancelled
        stages.add(progress.stage)

    with tempfile.TemporaryDirectory() as folder, suppress(tollscape.Cancelled):
        extract, import_study, stages = Path(folder) / "grid.osm", tollscape.import_study, set()
        with extract.open("w") as file:
            file.writelines(grid_xml(side))
        start = time.process_time()
        import_study(extract, folder, progress=watch)
        show("with sketch trips")


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("--network-only", action="store_true")
    parser.add_argument("sides", nargs="*", type=int, default=[159, 251, 501])
    arguments = parser.parse_args()
    for side in arguments.sides:
        with ProcessPoolExecutor(1) as process:  # a new one, for its own peak
            process.submit(measure, side, arguments.network_only).result()
