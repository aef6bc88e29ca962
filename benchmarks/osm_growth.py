"""How the time and memory of `tollscape import` grow, up to a made-up extract of 500,000 ways.

python benchmarks/osm_growth.py [SIDE...]
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from osm_extracts import grid_xml

for side in map(int, sys.argv[1:] or (159, 251, 501)):
    with tempfile.TemporaryDirectory() as folder:
        extract, ways = Path(folder) / "grid.osm", 2 * side * (side - 1)
        with extract.open("w") as file:
            file.writelines(grid_xml(side))
        command = [Path(sys.executable).with_name("tollscape"), "import", extract, "--out", folder]
        start = time.perf_counter()
        _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
        if status:
            sys.exit("The import failed.")
        print(
            f"{ways:9,} ways: {time.perf_counter() - start:6.1f} s, {usage.ru_utime:6.1f} s CPU, "
            f"peak {usage.ru_maxrss / 1e6:.2f} GB",
            flush=True,
        )
