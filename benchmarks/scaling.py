"""How the logit model's time and memory grow, up to ten times the usual counts."""

import large_studies
import numpy as np
from matplotlib.figure import Figure
from measure import measure, show

MULTIPLES = (1, 2, 5, 10)


def chicago(data, folder, unit_seconds):
    print("Chicago Regional: logit, 2 classes x 3 slots, all 3.2 million OD pairs")
    run = measure("time_run.py", large_studies.chicago_regional(data, folder), kernels="numba")
    show("numba, tables to result", run, unit_seconds)


def growth(data, folder, unit_seconds, chart_path):
    studies = {
        "links × zones": lambda n: large_studies.grid_city(data, folder, n),
        "slots": lambda n: (large_studies.tucson(data, folder, slot_copies=n), n),
        "classes": lambda n: (large_studies.tucson(data, folder, class_copies=n), n),
    }
    figure = Figure((9, 4.6), 100, constrained_layout=True)
    for (name, make), column in zip(
        studies.items(), figure.subplots(2, 3, sharex=True, sharey="row").T
    ):
        print(f"Growth with {name}")
        sizes, runs = [], []
        for multiple in MULTIPLES:
            path, size = make(multiple)
            sizes.append(size)
            runs.append(
                show(
                    f"× {size / sizes[0]:.1f}",
                    measure("time_run.py", path, kernels="numba"),
                    unit_seconds,
                )
            )
        multiples = np.array(sizes) / sizes[0]
        for axes, key, label, unit in zip(
            column, ("seconds", "peak_gb"), ("Time (T)", "Peak memory (GB)"), (unit_seconds, 1)
        ):
            values = np.array([run[key] for run in runs]) / unit
            axes.plot(multiples, values[0] * multiples, "--", color="grey", label="in proportion")
            axes.plot(multiples, values, "o-", color="#0072b2", label="measured")
            axes.set(ylabel=label)
            axes.grid(alpha=0.3)
            print(f"  {key}: × {values[-1] / values[0]:.1f} for × {multiples[-1]:.1f}")
        column[1].set(xlabel=f"{name}, times the usual")
    for axes in figure.axes:
        axes.set_ylim(0)
        axes.label_outer()
    figure.axes[0].legend(frameon=False)
    figure.savefig(chart_path)
