"""Tables as planners lay them out: each is read rightly, warned of, or refused."""

import json
import random

import openpyxl
import pandas as pd
import pytest
from builders import problems_of, roads, study

import tollscape
from tollscape.cli import main
from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.io.inputs import read_inputs
from tollscape.core.study.document import parse_study

TRIPS = {"12": 1100, "13": 1200, "21": 300, "23": 400, "31": 500, "32": 600}
ROWS = "".join(f"{a},{b},{trips}\n" for (a, b), trips in TRIPS.items())
MATRIX = "1,0,1100,1200\n2,300,0,400\n3,500,600,0\n"
WITH_SUMS = "1,0,1100,1200,2300\n2,300,0,400,700\n3,500,600,0,1100\n"
TRANSPOSED = "1,0,300,500\n2,1100,0,600\n3,1200,400,0\n"
NETWORK = roads(
    *((a, a + 1, "arterial", 6, 12) for a in (1, 2)),
    *((a, a + 1, "expressway", 6, 4) for a in (11, 12)),
    *((a, a + 10, "ramp", 0.2, 0.5) for a in (1, 2, 3)),
    direction=0,
    link_id=range(1, 8),
    capacity=[2000, 2000, 3600, 3600, 1800, 1800, 1800],
).drop(columns="alpha")


@pytest.fixture
def read(tmp_path):
    """Gives each class's trips by pair, a list if by slot, and the findings."""

    def read(text, classes=("car",), slots=("hour",), name="od.csv", zones=None, **source):
        NETWORK.to_csv(tmp_path / "links.csv", index=False)
        if text is not None:
            (tmp_path / name).write_text(text, encoding="utf-8")
        document = study(
            network="links.csv",
            slots=[{"name": slot} for slot in slots],
            classes=[
                {"name": c, "value_of_time": 60, "demand": {"path": name, **source}}
                for c in classes
            ],
        )
        if zones:
            (tmp_path / "zones.csv").write_text(zones, encoding="utf-8")
            document["zones"] = "zones.csv"
        findings = Findings()
        inputs = read_inputs(parse_study(document, tmp_path), findings, Monitor())
        trips = [
            {
                a + b: row[0] if len(row) == 1 else list(row)
                for a, b, row in zip(demand.origin, demand.destination, demand.trips)
                if row.any()
            }
            for demand in inputs.demand
        ]
        findings.inputs = inputs
        return trips, findings

    return read


def run(tmp_path, tariff=None, **keys):
    (tmp_path / "od.csv").write_text("origin,destination,trips\n" + ROWS)
    classes = [{"name": "car", "value_of_time": 60, "demand": "od.csv"}]
    NETWORK.to_csv(tmp_path / "links.csv", index=False)
    document = study(
        tariff or {"base": 500}, **{"network": "links.csv", "classes": classes, **keys}
    )
    (tmp_path / "study.json").write_text(json.dumps({**document, "model": keys.get("model", {})}))
    return tollscape.run(tmp_path / "study.json")


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"{header}\n{ROWS}"
            for header in (
                "起点,終点,交通量",
                "発ゾーンコード,着ゾーンコード,交通量（台/日）",
                "出発地,到着地,台数",
                "起点ゾーン,終点ゾーン,OD量",
                "発地,着地,トリップ数",
                "From Zone No,To Zone No,Trips (veh)",
                "O_TAZ,D_TAZ,value",
            )
        ),
        "id,from,to,value\n" + "".join(f"{n},{x}\n" for n, x in enumerate(ROWS.split(), 1)),
        ",origin,destination,v\n" + "".join(f"{n},{x}\n" for n, x in enumerate(ROWS.split())),
        "origin,destination,trips\n1,1,-\n" + ROWS + "Total,,4100\nSource: survey, 2020\n",
        "origin,destination,trips\n" + ROWS + "Counted in May\n",
        "origin,destination,trips\n-,-,(veh)\n" + ROWS,
        ",O,D,v\n" + "".join(f"{n},{x}\n" for n, x in enumerate(ROWS.split())),
        "origin  destination  trips\n" + ROWS.replace(",", "   "),
        ",1,2,3\n" + MATRIX.replace(",0", ",-"),
        ",1,2,3\n" + MATRIX.replace(",0", ",－") + "注）単位は台\n※ 平日\n",
        "1,2,3\n" + MATRIX,
        *(
            f",1,2,3,{across}\n{WITH_SUMS}{down},800,1700,1600,4100\n"
            for across, down in (
                ("発生量", "集中量"),
                ("発生計", "集中計"),
                ("Row total", "Column total"),
                ("Productions", "Attractions"),
                ("All", "All"),
                ("Gesamt", "Gesamt"),
                ("Oi", "Dj"),
                ("", ""),
            )
        ),
        "Origin,Destination,,,Total\n,1,2,3,\n" + WITH_SUMS + "Total,800,1700,1600,4100\n",
        "destination,1,2,3\norigin,,,\n" + MATRIX,
        "OD table\n,,着ゾーン,,\n,,1,2,3\n発ゾーン," + MATRIX.replace("\n", "\n,")[:-1],
        ",,1,2,3\n,,North,Mid,South\n1,North,0,1100,1200\n2,Mid,300,0,400\n3,South,500,600,0\n",
        "zone,1,2,3,remarks\n1,0,1100,1200,new\n2,300,0,400,\n3,500,600,0,\nas counted in May\n",
        "3 x 3,,,1,2,3\n,Name,,N,M,S\n,,Sum,800,1700,1600\n"
        "1,N,2300,0,1100,1200\n2,M,700,300,0,400\n3,S,1100,500,600,0\n",
    ],
)
def test_forms_of_one_od_table(text, read):
    trips, findings = read(text)
    assert (trips, findings.problems, findings.warnings) == ([TRIPS], [], [])


@pytest.mark.parametrize(
    "text",
    [
        "$O;D3\n* period\n7.00 8.00\n* factor\n1.00\n" + ROWS.replace(",", " "),
        "$ON\n" + ROWS.replace(",", "\t") + '$NAMES\n1 "North"\n',
        "$VMR\n* type\n4\n7.00 8.00\n100\n3\n1 2\n3\n*\n-\n* Obj 1\n0 11\n12\n3 0 4\n5 6 0\n",
    ],
)
def test_visum_matrices(text, read):
    assert read(text, name="od.mtx")[0] == [TRIPS]
    assert "from Visum again" in read(text.replace("400", "").replace("3 0 4", ""))[1].problems[0]


def test_a_workbook_with_a_merged_header(read, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Origin", "Destination", None, None, "Total"])
    book.active.append([None, 1, 2, 3])
    for line in WITH_SUMS.split():
        book.active.append(list(map(int, line.split(","))))
    book.active.merge_cells("B1:D1")
    book.save(tmp_path / "od.xlsx")
    assert read(None, name="od.xlsx")[0] == [TRIPS]


def test_feature_ids_are_not_origins():
    layer = pd.DataFrame([[3, 0, 5], [2, 0, 0]], index=[2, 3], columns=["field_1", "3", "2"])
    links = tollscape.run(study(), network=NETWORK, demand=layer).links
    assert links.query("from_node == 3").flow_car.sum() == pytest.approx(5)


def test_a_layer_whose_header_has_two_rows():
    rows = [[None, 1, 2, 3], *(map(int, line.split(",")) for line in MATRIX.split())]
    layer = pd.DataFrame(map(list, rows), columns=["Origin", "Destination", "field_3", "field_4"])
    result = tollscape.run(study(), network=NETWORK, demand=layer)
    assert result.scenarios[0]["trips_assigned"] == pytest.approx(4100)


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("to\\from,1,2,3\n" + TRANSPOSED, "from each column to each row"),
        ("origin,1,2,3\ndestination,,,\n" + TRANSPOSED, "from each column to each row"),
        (",発ゾーン,,\n着ゾーン,1,2,3\n" + TRANSPOSED, "from each column to each row"),
        ("destination,1,2,3\n" + MATRIX, '"destination" suggests that the rows are the dest'),
        (",1,2,3\n" + MATRIX + "Total,800,2700,1600\n", "do not add up"),
        ("origin,destination,trips\n" + ROWS + "Total,,5100\n", "do not add up"),
        (
            "o,d,volume,flow\n" + ROWS.replace("\n", ",7\n"),
            '"volume" was taken as trips, but "flow"',
        ),
        ("o,d,trips,拡大係数\n" + ROWS.replace("\n", ",7\n"), 'weight the trips: "拡大係数"'),
        ("o,d,car,hgv\n" + ROWS.replace("\n", ",7\n"), 'weight the trips: "hgv"'),
        ("o,d,trips,class\n" + ROWS.replace("\n", ",car\n") + "1,2,9,bus\n", "trips are left out"),
    ],
)
def test_a_doubt_is_said_aloud(text, warning, read):
    trips, findings = read(text)
    assert (trips, findings.problems) == ([TRIPS], [])
    assert warning in "\n".join(findings.warnings)


def test_classes_with_numbers_for_names_make_no_matrix(read):
    trips, _ = read("origin,destination,1,2\n1,2,5,6\n2,1,7,8\n", ("1", "2"))
    assert trips == [{"12": 5, "21": 7}, {"12": 6, "21": 8}]


@pytest.mark.parametrize("seed", range(20))
def test_small_trips_are_never_taken_for_labels(seed, read):
    rng = random.Random(seed)
    zones = rng.choice(["12345", "01234", "ODABC"])[: rng.randint(2, 5)]
    cells = {a + b: rng.randint(1, 3) for a in zones for b in zones}
    rows = [f"{n},{a},{b},{trips}" for n, ((a, b), trips) in enumerate(cells.items())]
    header = rng.choice([",o,d,v", "id,from,to,flow", "No,発,着,台数"])
    matrix = [",".join([a, *(str(cells[a + b]) for b in zones)]) for a in zones]
    top = ",".join([rng.choice(["", "zone", "O/D", "OD"]), *zones])
    nodes = "".join(f"{zone},1\n" for zone in zones)
    for lines in ([header, *rows], [top, *matrix]):
        trips, findings = read("\n".join(lines) + "\n", zones="zone_id,node_id\n" + nodes)
        assert (trips, findings.problems, findings.warnings) == ([cells], [], [])


def test_a_triangle_is_warned_of(read):
    assert "is a triangle" in read(",1,2,3\n1,,4,5\n2,,,6\n3,,,\n")[1].warnings[0]


@pytest.mark.parametrize(
    ("text", "source"),
    [
        ("origin,destination,class,trips\n1,3,car,1000\n3,1,truck,100\n", {}),
        ("発,着,車種,台数\n1,3,Car,1000\n3,1,truck,100\n1,3,全車,1000\n", {}),
        ("o,d,kind,n\n1,3,car,1000\n3,1,truck,100\n", {}),
        ("o,d,k,n\n1,3,car,1000\n3,1,truck,100\n", {"fields": {"class": "k", "trips": "n"}}),
        ("o,d,trips_car,trips_truck,trips\n1,3,1000,0,1000\n3,1,0,100,100\n", {}),
        ("origin,destination,Trips,\n,,car,truck\n1,3,1000,0\n3,1,0,100\n", {}),
        ("class,origin,1,2,3\ncar,1,0,0,1000\ncar,2,,,\ncar,3,0,0,0\ntruck,3,100,0,0\n", {}),
    ],
)
def test_each_class_takes_its_own_trips(text, source, read):
    trips, findings = read(text, ("car", "truck"), **source)
    assert (trips, findings.problems, findings.warnings) == ([{"13": 1000}, {"31": 100}], [], [])


@pytest.mark.parametrize(
    "text",
    [
        "o,d,period,class,trips\n1,3,am,car,1\n1,3,pm,car,2\n1,3,pm,truck,3\n",
        "o,d,class,am,pm\n1,3,car,1,2\n1,3,truck,0,3\n",
        "o,d,時間帯,car,truck\n1,3,AM,1,0\n1,3,PM,2,3\n",
        "origin,destination,car,,truck,\n,,am,pm,am,pm\n1,3,1,2,0,3\n",
        ",,am,,pm,\norigin,destination,car,truck,car,truck\n1,3,1,0,2,3\n",
    ],
)
def test_classes_and_slots_together(text, read):
    _, findings = read(text, ("car", "truck"), ("am", "pm"))
    assert (findings.problems, findings.warnings) == ([], [])
    assert [list(x.trips.sum(axis=0)) for x in findings.inputs.demand] == [[1, 2], [0, 3]]


def test_trips_stay_in_the_slot_of_their_row(tmp_path):
    demand = pd.DataFrame({"o": [1, 3], "d": [3, 1], "slot": ["am", "pm"], "trips": [1000, 600]})
    slots = [{"name": name, "share": 0.5} for name in ("am", "pm")]
    result = tollscape.run(
        study(model={"slot_theta": 0}, slots=slots), network=NETWORK, demand=demand
    )
    assert result.scenarios[0]["trips_by_slot"] == pytest.approx([1000, 600])


def test_one_class_takes_all_vehicle_types_with_a_warning(read):
    trips, findings = read("o,d,車種,trips\n1,3,1,10\n3,1,2,5\n", ("all",))
    assert trips == [{"13": 10, "31": 5}] and '"車種" holds "1", "2"' in findings.warnings[0]


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("origin,destination,car,hgv,trips\n1,3,1000,100,1100\n", 'no column for class "truck"'),
        ("o,d,class,trips\n1,3,1,10\n3,1,2,5\n", '"class" has no row for the class car, truck'),
        ("o,d,class,trips\n1,3,car,10\n3,1,hgv,5\n", '"class" has no row for the class truck'),
        ("o,d,slot,trips\n1,3,am,10\n3,1,pn,5\n", '"slot" has no row for the slot pm'),
        ("o,d,am\n1,3,10\n", "none for pm"),
        ("id,o,d\n7,1,2\n9,2,3\n", 'no column for "trips"'),
        ("od,o,d\n1,1,2\n2,2,3\n3,3,1\n", 'no column for "trips"'),
        ("o,d,distance\n1,2,6.5\n", 'no column for "trips"'),
    ],
)
def test_a_guess_that_would_misplace_trips_is_refused(text, problem, read):
    assert problem in "\n".join(read(text, ("car", "truck"), ("am", "pm"))[1].problems)


def test_an_unknown_format_is_told_which_are_known(read):
    assert "CSV, xlsx, OMX" in read("\x01\x02", name="od.mat")[1].problems[0]


@pytest.mark.parametrize(
    ("zones", "ids", "warning"),
    [
        ("id,zone_code,node_id\n1,3,3\n2,1,1\n3,2,2\n", "312", '"zone_code" was taken as zone_id'),
        ("id,ZN,node_id\n1,3,3\n2,1,1\n3,2,2\n", "123", 'but "ZN" may be meant'),
        ("id,zone,node_id\n1,N,3\n2,M,1\n3,S,2\n", "123", ""),
        ("番号,ゾーンコード,ノード番号\n7,3,3\n8,1,1\n9,2,2\n", "312", ""),
    ],
)
def test_the_zone_ids_are_those_that_the_trips_use(zones, ids, warning, read):
    _, findings = read("o,d,trips\n" + ROWS, zones=zones)
    assert ("".join(findings.inputs.zones.zone_id), findings.problems) == (ids, [])
    assert warning in findings.warnings[0] if warning else not findings.warnings


BOTH_WAYS = "1,2,400\n1,3,700\n2,3,400\n2,1,400\n3,1,700\n3,2,400\n"


@pytest.mark.parametrize(
    ("text", "fields"),
    [
        ("入口,出口,料金\n" + BOTH_WAYS, {}),
        ("from,to,toll_car\n" + BOTH_WAYS, {}),
        ("p,q,r\n" + BOTH_WAYS, {"entry": "p", "exit": "q", "toll": "r"}),
        (",1,2,3\n1,,400,700\n2,400,,400\n3,700,400,\n", {}),
        ("入口＼出口,1,2,3\n1,0,400,700\n2,400,-,400\n3,700,400,0\n", {}),
    ],
)
def test_forms_of_a_toll_table(text, fields, tmp_path):
    (tmp_path / "tolls.csv").write_text(text, encoding="utf-8")
    result = run(tmp_path, {"pairs": {"path": "tolls.csv", "fields": fields}})
    assert result.scenarios[0]["revenue"] == pytest.approx(1_439_082, abs=2)
    assert result.warnings == []


@pytest.mark.parametrize(
    ("text", "base", "warning"),
    [
        ("entry,exit,toll\n1,2,400\n1,3,700\n2,3,400\n", 0, "3 of 6 ramp pairs"),
        (",1,2,3\n1,,400,700\n2,,,400\n3,,,\n", 500, "3 of 6 ramp pairs"),
        ("entry,exit,toll,toll_hgv\n" + BOTH_WAYS.replace("\n", ",9\n"), 0, '"toll_hgv"'),
        (",1,2,3,4\n1,,4,7,9\n2,4,,4,9\n3,7,4,,9\n", 0, "not a ramp pair"),
    ],
)
def test_a_toll_table_with_gaps_is_warned_of(text, base, warning, tmp_path):
    (tmp_path / "tolls.csv").write_text(text)
    assert warning in "\n".join(run(tmp_path, {"base": base, "pairs": "tolls.csv"}).warnings)


def test_a_toll_matrix_of_other_gates_is_refused(tmp_path):
    (tmp_path / "tolls.csv").write_text(",7,8\n7,,400\n8,400,\n")
    document = study({"pairs": str(tmp_path / "tolls.csv")})
    demand = pd.DataFrame({"origin": [1], "destination": [2], "trips": [1]})
    assert "not a ramp pair" in problems_of(document, network=NETWORK, demand=demand)[0]


@pytest.mark.parametrize(
    ("forth", "back", "modelled"),
    [("AB", "BA", [779, 420]), ("1", "-1", [779, 420]), ("上り", "下り", [1002, 754])],
)
def test_the_direction_of_a_count(forth, back, modelled, tmp_path):
    text = f"link_id,direction,count\n1,{forth},780\n2,{back},420\n"
    (tmp_path / "counts.csv").write_text(text, encoding="utf-8")
    result = run(tmp_path, observed={"counts": "counts.csv"})
    assert list(result.tables["count_comparison"].modelled) == pytest.approx(modelled, abs=1)
    assert any('"direction" is not read' in x for x in result.warnings) == (forth == "上り")


def test_the_account_is_checked_saved_and_reported(tmp_path, capsys):
    assert run(tmp_path).scenarios[0]["revenue"] == pytest.approx(1_230_071, abs=2)
    text = "Weekdays\n起点,終点,交通量,memo\n" + ROWS.replace("\n", ",x\n") + "計,,4100,\n"
    (tmp_path / "od.csv").write_text(text, encoding="utf-8")
    path, out, session = tmp_path / "study.json", tmp_path / "out", tollscape.Session()
    assert main(["check", str(path)]) == 0
    printed = capsys.readouterr().out
    assert 'trips: "交通量" (a usual name for it)' in printed and "Totals: car 4,100" in printed
    assert main(["run", str(path), "--out", str(out)]) == 0
    readings = json.loads((out / "summary.json").read_text(encoding="utf-8"))["readings"]
    (account,) = (account for account in readings if account["name"] == "od.csv")
    assert account["unread"] == ["memo"]
    assert account["skipped"] == {"titles above the header": 1, "totals": 1}
    assert [tollscape.run(path, session=session).readings for _ in range(2)] == [readings] * 2
    assert main(["report", str(path), "--out", str(out)]) == 0
    assert "Totals: car 4,100" in (out / "report.html").read_text(encoding="utf-8")
