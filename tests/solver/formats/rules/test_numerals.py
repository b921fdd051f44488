import pytest

from tests.solver.formats.helpers import notices, read, refusal


def table(separator, cells):
    return "\n".join(separator.join([f"v{k}", f"v{k + 1}", cell]) for k, cell in enumerate(cells))


def lengths(graph):
    return [length for *_, length in graph.edges(data="weight")]


@pytest.mark.parametrize(
    ("separator", "cells", "expected"),
    [
        (",", ["1e3", ".5", "2.", "+4", "0", "1.234"], [1000.0, 0.5, 2.0, 4, 0, 1.234]),
        (",", ["12345678901234567891", "1"], [12345678901234567891, 1]),
        (",", ['"1,234.5"', '"2,000"'], [1234.5, 2000]),
        (",", ['"1,5"', '"2,000"'], [1.5, 2.0]),
        (",", ['"1,234"', "5"], [1234, 5]),
        (",", ['"12,34,567"', "5"], [1234567, 5]),
        (",", ["$3", "$4.50"], [3, 4.5]),
        (";", ["1,5", "2"], [1.5, 2]),
        (";", ["1,234", "2,345"], [1.234, 2.345]),
        (";", ["1.234,5", "2.000"], [1234.5, 2000]),
        (";", ["1.234.567", "2.000"], [1234567, 2000]),
        (";", ["1 234", "1\u202f000,5"], [1234, 1000.5]),
        (";", ["1'234.5", "2"], [1234.5, 2]),
        (";", ["1,5E+2", "2"], [150.0, 2]),
        (";", ["1.5", "1.234"], [1.5, 1.234]),
        (" ", ["1,5", "2,25"], [1.5, 2.25]),
        ("\t", ["1,200", "800"], [1200, 800]),
    ],
)
def test_numbers_as_people_write_them(separator, cells, expected):
    found = lengths(read(table(separator, cells)))
    assert found == expected
    assert list(map(type, found)) == list(map(type, expected))


@pytest.mark.parametrize(
    ("separator", "cells", "point", "comma"),
    [
        (";", ["1.234", "5"], 1.234, 1234),
        (";", ["1,200", "5"], 1200, 1.2),
        ("\t", ["1,234", "2,345"], 1234, 1.234),
        ("\t", ["1.200", "5"], 1.2, 1200),
    ],
)
def test_a_doubtful_mark_is_asked_for(separator, cells, point, comma):
    text = table(separator, cells)
    assert "line 1" in refusal(text)
    assert "--decimal" in refusal(text)
    assert lengths(read(text, decimal="point"))[0] == point
    assert lengths(read(text, decimal="comma"))[0] == comma


def test_a_customary_mark_is_told():
    assert "--decimal comma" in notices(read(table(",", ['"1,234"', "5"])))


@pytest.mark.parametrize(
    ("cells", "told"),
    [
        (["1.5", "2,5"], "decimal comma"),
        (["3 km", "400 m"], "another unit"),
        (["3", "-4"], "negative"),
        (["3", "−4"], "negative"),
        (["3", "1e999"], "infinite"),
        (["3", "1e305"], "limit"),
        *[(["3", cell], "not a number") for cell in ("nan", "inf", "1_0", "1/2", "1:30", "0x10")],
    ],
)
def test_what_is_no_length_is_refused_with_its_line(cells, told):
    message = refusal(table(";", cells))
    assert told in message
    assert "line 2" in message
