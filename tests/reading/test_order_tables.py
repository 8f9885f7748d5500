"""Unless it says otherwise, each table is two vases of size 3 and ten cups of size 1."""

import base64
import json
from fractions import Fraction

import pytest

from whistlestop.errors import InputError, InputWarning
from whistlestop.progress import final
from whistlestop.reading.orders import Sizes, read_objects, read_order, read_sizes
from whistlestop.reading.tables import read_order_table
from whistlestop.views import table

pytestmark = pytest.mark.filterwarnings("error::whistlestop.errors.InputWarning")


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("Part,Qty,Size\nVase,2,3\nCup,10,1", ""),
        ("Order 17;;\n\nAnzahl;Teil;Größe\n2;Vase;3,0\n10;Cup;1,0\n12;Summe;16", ""),
        ("Name\tCopies\tPages\nVase\t2\t3\nCup\t10\t1", ""),
        ("Vase\t2\t3 pages\nCup\t10\t1 page", ""),
        ("Job,Weight,Count\nVase,3,2\nCup,1,10", ""),
        ("Part,Qty,Total time\nVase,2,6h\nCup,10,10h", "h"),
        ("| Part | Qty | Size |\n|-|-|-|\n| [Vase](v.stl) | 2 | 3 |\n| `Cup` | 10 | 1 |", ""),
        ("Job,Vase,Cup\nCount,2,10\np,3,1", ""),
        ("Item,Parts ordered,Minutes each\nVase,2,180\nCup,10,60", "h"),
        ("Vase: 2x3\nCup: 10x1\n", ""),
    ],
)
def test_an_ordinary_table_gives_the_same_order_pasted_or_saved(text, unit):
    expected = Sizes(read_order("Vase: 2x3, Cup: 10x1"), unit)
    assert read_objects(text) == read_order_table(text.encode("utf-16")) == expected


def test_objects_with_only_counts_are_of_size_one():
    assert read_order("Item,Qty\nVase,2\nCup,10") == read_order("Vase: 2x1, Cup: 10x1")


@pytest.mark.parametrize(
    ("text", "unused"),
    [
        ("Item,Qty,Minutes each,Price\nVase,2,180,9\nCup,10,60,4", "“Price”"),
        (
            "File,Qty,Print time,Filament (g),Total time\nVase,2,3h,90,6h\nCup,10,60m,20,10h",
            "“Filament .g.” and “Total time”",
        ),
        ("Part,Size,Qty,Time\nVase,42,2,3:00\nCup,38,10,1:00", "“Size”"),
    ],
)
def test_a_column_that_is_not_used_is_named(text, unused):
    with pytest.warns(InputWarning, match=f"{unused} (is|are) not used"):
        assert read_order(text) == read_order("Vase: 2x3, Cup: 10x1")


@pytest.mark.parametrize(
    ("text", "reading", "other"),
    [
        ("Part,Ile,Size\nVase,2,3\nCup,10,1", "Vase: 3, Cup: 1", "Vase: 2x3, Cup: 10x1"),
        ("1\t7\n2\t5\n3\t3", "7 5 3", "1x7 2x5 3x3"),
        ("Bracket\t12\nHinge\t8", "Bracket: 12, Hinge: 8", "Bracket: 12x1, Hinge: 8x1"),
    ],
)
def test_a_column_that_may_be_the_count_offers_that_reading(text, reading, other):
    with pytest.warns(InputWarning, match="how many") as caught:
        assert read_order(text) == read_order(reading)
    assert read_order(caught[0].message.offer["order"]) == read_order(other)


@pytest.mark.parametrize(
    "header",
    [
        "Job,p,r,d,w,After,Only",
        "Job,p_j,r_j,d_j,w_j,prec,M_j",
        "Task,Size,Release time,Due date,Weight,Depends on,Fits",
        "Task,Size,Ready,Deadline,Importance,Predecessors,Runs on",
        "A [name],B [size],C [release],D [due],E [weight],F [after],G [only]",
    ],
)
def test_job_columns_are_handed_over_as_typed(header):
    sizes = read_sizes(f'{header}\n1,7,0,9,2,-,"1, 2"\n2,2.5,3,,1,1,\nTotal,9.5')
    assert [(lot.name, lot.size) for lot in sizes.order.lots] == [("1", 7), ("2", Fraction(5, 2))]
    assert {column.role: column.cells for column in sizes.columns} == {
        "release": ("0", "3"),
        "due": ("9", ""),
        "weight": ("2", "1"),
        "after": ("", "1"),
        "only": ("1, 2", ""),
    }


@pytest.mark.parametrize("header", ["Job,Time 1 (min),Time 2 (min)", "Job,Prusa (min),bambu (min)"])
def test_each_machine_may_have_a_column_of_times(header):
    sizes = read_sizes(f"{header}\nA,3,\nB,4,5", machines=["Prusa", "Bambu"])
    assert (sizes.order, sizes.unit) == (read_order("A: 1, B: 1"), "h")
    assert [(column.role, column.cells, column.unit * 60) for column in sizes.columns] == [
        ("machine", ("3", "4"), 1),
        ("machine", ("", "5"), 1),
    ]


def test_columns_of_jobs_are_found_by_their_content_too():
    def roles(text):
        return [column.role for column in read_sizes(text).columns]

    assert roles("Job,Time 1,Time 2\nA,3,5\nB,x,2\nC,x,1") == ["machine"] * 2
    assert roles("Activity,Description,Duration,Predecessor\nA,Dig,3,\nB,Pour,2,A")[0] == "id"
    with pytest.warns(InputWarning, match="machines' times"):
        assert roles("Job,Lathe,Mill\nA,3,4\nB,,2") == ["machine"] * 2
    with pytest.warns(InputWarning, match="count only the others"):
        roles("Job,Size,Qty,After\nA,3,0,\nB,1,1,\nC,9,1,\nD,2,1,2")


def test_a_machine_column_may_be_blank_and_a_due_time_takes_the_unit_of_the_sizes():
    sizes = read_sizes("Job,Bambu,Prusa,Mini\nA,3,1,\nB,2,,\n", machines=["Prusa", "Bambu", "Mini"])
    assert [column.cells for column in sizes.columns] == [("3", "2"), ("1", ""), ("", "")]
    assert read_sizes("Job,Time (min),Due\nA,3,9").columns[0].unit * 60 == 1


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Part,Qty,Size\n", "no rows of items"),
        ("Part,Qty,Size\nVase,2,3\nCup,10,", "Row 3: The size is missing"),
        ("Part,Qty,Size\nVase,2,3\nJug,1,2\nCup,10,big", "Row 4: “big” is not a size"),
        ("Part,Size\nVase,3\nCup,0", "Row 3: A size must be more than zero"),
        ("Part\tSize\nCup\t1\nJug\t1,250", r"1\.25 or 1250"),
        ("Job,Stage 1,Stage 2\nA,2,3\nB,4,1", "Flow shops, job shops and set-up times"),
        ("Job,Size,After\nA,3,\nB,9,\nC,1,A,B", "Row 4: It has more cells"),
        ("Part,Qty,Waga\nVase,2,3\nCup,10,1", "which column holds the sizes"),
        ("Part,Size\nA,3 kg\nB,2 kg\nC,500 g", "“500 g” is not in kg"),
    ],
)
def test_an_error_names_the_file_the_row_and_the_cause(text, cause):
    with pytest.raises(InputError, match=f"^jobs.csv: .*{cause}") as caught:
        read_order_table(text.encode(), "jobs.csv")
    assert caught.value.field == "order"


@pytest.mark.parametrize(
    ("header", "name", "dropped_on", "field"),
    [
        ("Part,Qty,Time", "a.csv", "team", "objects"),
        ("Name,Qty,Size", "a.csv", "", "objects"),
        ("Name,Qty,Time", "print jobs.csv", "", "objects"),
        ("Name,Qty,Time", "a.csv", "objects", "objects"),
        ("Name,Qty,Time", "a.csv", "", "team"),
        ("Name,Qty,Time per part", "a.csv", "", "team"),
        ("Printer,Qty,Time", "jobs.csv", "objects", "team"),
    ],
)
def test_a_dropped_file_lands_in_the_field_that_it_is_for(header, name, dropped_on, field):
    data = base64.b64encode(f"{header}\nVase,2,3h\nCup,10,45m".encode()).decode()
    fields = final(table.answer({"files": json.dumps([[name, data]]), "field": dropped_on}))[
        "fields"
    ]
    assert {name: text for name, text in fields.items() if text} == {
        field: "Vase: 2x3h, Cup: 10x45m"
    }
