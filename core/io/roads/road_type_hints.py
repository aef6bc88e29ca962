"""What the codes of a road-type field probably mean, judged by their links' speeds and joins."""

from __future__ import annotations

import pandas as pd

_EXPRESSWAY_KMH, _NEARLY_FASTEST = 70, 0.9
_CONNECTOR_SHARE, _RAMP_SHARE = 0.9, 0.2


def profile_road_types(links: pd.DataFrame) -> pd.DataFrame:
    """Give each code its `links`, `length_km`, median `speed_kmh` and a `suggestion`.

    `links` has `code`, `tail` and `head` (any labels of its end nodes), and `length_km` and
    `speed_kmh`, which may be NaN. The suggestion is "" where speeds are needed and unknown.
    """
    by_code = links.groupby("code")
    profile = pd.DataFrame(
        {
            "links": by_code.size(),
            "length_km": by_code["length_km"].sum(min_count=1),
            "speed_kmh": by_code["speed_kmh"].median(),
        }
    )

    def share(is_so: pd.Series) -> pd.Series:
        return is_so.groupby(links["code"]).mean()

    # A connector runs from a centroid, which no other kind of link touches, to a road.
    ends = links.melt("code", ["tail", "head"], value_name="node")
    is_unshared = ends.groupby("node")["code"].nunique() == 1
    unshared_ends = sum(links[end].isin(is_unshared.index[is_unshared]) for end in ("tail", "head"))
    is_spur = share(unshared_ends == 1) >= _CONNECTOR_SHARE

    speed_kmh = profile["speed_kmh"]
    least_kmh = max(_EXPRESSWAY_KMH, _NEARLY_FASTEST * speed_kmh[~is_spur].fillna(0).max())
    # The commonest code is the streets', however fast they are and wherever they lead.
    is_rare = profile["links"] < profile["links"][~is_spur].max()
    is_expressway = ~is_spur & is_rare & (speed_kmh >= least_kmh)
    expressway_nodes = ends["node"][ends["code"].isin(profile.index[is_expressway])]
    touches = links["tail"].isin(expressway_nodes) | links["head"].isin(expressway_nodes)
    is_ramp = is_rare & (share(touches) >= _RAMP_SHARE)

    suggestion = pd.Series("arterial", profile.index).where(speed_kmh.notna(), "")
    suggestion[is_spur] = "connector"
    suggestion[is_ramp] = "ramp"
    suggestion[is_expressway] = "expressway"
    return profile.assign(suggestion=suggestion)
