"""A road that is widened, as an investment."""

from builders import study, trips, two_routes

TABLES = {"network": two_routes(alpha=0.5, link_id=[1, 2, 3, 4]), "demand": trips((1, 2, 1500))}


def widening(model="logit", **risk):
    wider = {"change": [{"links": {"ids": [3]}, "scale": {"capacity": 2}}]}
    return study(
        model={"type": model, "gap": 1e-8, "route_theta": 0.1},
        scenarios=[
            {"name": "today", "tariff": {"base": 300}},
            {"name": "wider", "based_on": "today", "network": wider},
        ],
        investment={
            **{"scenarios": ["wider"], "opens": 2030, "periods_a_year": 500},
            **{"capital": {"2029": 1e9}, "yearly_cost": 1e6, "risk": risk},
        },
    )
