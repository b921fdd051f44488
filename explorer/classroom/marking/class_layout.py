"""Where things stand in a class's table: its header, its students, and their answers."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from explorer.classroom.homework.codes import Code, Unreadable, find_codes
from explorer.classroom.marking.class_table import Record
from explorer.classroom.marking.of_links import GoalLink, as_displayed, find_links
from explorer.exports.spreadsheet import BLANKS
from explorer.text import Text, WordedError, listed, say, shortened

Found = GoalLink | Code | Unreadable
Column = str | int  # a name or a number, as typed; or an index

_MOST_ROWS_ABOVE = 12
_SHORTEST_ANSWER = len("build=")
_CANVAS = ["Student", "ID"], ["LastName", "FirstName", "ID"]  # how its gradebooks begin


def _names(words: str) -> re.Pattern[str]:
    """A whole name of a column, which may carry the number of its question."""
    return re.compile(rf"(?i)[\W\d]*+(?:{words})[\W\d]*+")


_RIGHT_ANSWER = _names(
    r"(?:right|correct|model|sample|example|expected|reference)[ _](?:answer|response|solution)s?"
    r"|(?:teacher|instructor)(?:['’]s)?[ _]\w+"
    r"|answer[ _]key|feedback(?: comments?)?|richtige antwort|musterlösung|bonne réponse"
    r"|réponse correcte|respuesta correcta|resposta correc?ta|risposta corretta"
    r"|juiste? antwoord|正确答案|正確答案|标准答案|参考答案|正解|正答"
)
_QUESTION = _names(r"question(?: text)?|task|prompt|frage|pregunta|domanda|vraag|试题|题目|問題")
_RESPONSE = _names(r"response|answer|antwort|réponse|respuesta|risposta|antwoord|答案|回答|解答")
_HEADING = _names(
    r"(?:(?:first|last|full|student|user|your|online|email)[ _])?"
    r"(?:name|id|e-?mail|answer|response|link|code|url|text|address|submission)"
    r"|student(?! ?\d)|surname|username|identifier|timestamp|姓名|学号|答案"
)
_WHOSE_ROW = re.compile(r"(?i)(?:(?:first|last|full) )?name|id|e-?mail(?: address)?|timestamp")
_OF_A_STUDENT = re.compile(r"-|[^\s@]++@\S++")  # Moodle's mark for no answer, or an address
# Rows that Canvas, Moodle's quizzes and Qualtrics put among the students.
_OF_THE_SYSTEM = re.compile(
    r'(?i)points possible|muted|manual posting.*|(?:overall|group) average|\{"ImportId".*'
)


class StudentRow(NamedTuple):
    number: int  # as a spreadsheet numbers the rows of the result
    cells: list[str]
    found: dict[int, list[Found]]  # by column

    def answers(self, columns: Iterable[int]) -> list[Found]:
        return [each for column in columns for each in self.found.get(column, ())]

    def is_answered(self, columns: Iterable[int] | None = None) -> bool:
        return any(map(is_answer, self.answers(self.found if columns is None else columns)))


def is_answer(found: Found) -> bool:
    """A header or a question may quote the task's link, but that has no values."""
    return isinstance(found, Code) or (isinstance(found, GoalLink) and bool(found.values))


def _found_in(record: Record) -> dict[int, list[Found]]:
    found: dict[int, list[Found]] = {}
    for column, cell in [*enumerate(record.cells), *record.targets.items()]:
        if len(cell) >= _SHORTEST_ANSWER:
            in_cell: list[Found] = [*find_links(cell), *find_codes(as_displayed(cell))]
            if in_cell:
                found.setdefault(column, []).extend(in_cell)
    return found


class TableLayout:
    def __init__(self, records: list[Record], header: bool | None, named: Sequence[Column]) -> None:
        """`named` are the columns that the teacher has named, which only the header can hold."""
        width = max(len(record.cells) for record in records)
        rows = [
            StudentRow(k, record.cells + [""] * (width - len(record.cells)), _found_in(record))
            for k, record in enumerate(records, 1)
        ]
        at = _header_row(rows, named) if header is None else 0 if header else None
        self.has_header = at is not None
        if at is None:
            at = next(k for k, row in enumerate(rows) if any(row.cells))
            added = StudentRow(at + 1, [f"column {k}" for k in range(1, width + 1)], {})
            rows[at:] = [added, *(row._replace(number=row.number + 1) for row in rows[at:])]
        self.above, self.header, self.below = rows[:at], rows[at].cells, rows[at + 1 :]
        self.rows = rows
        self.canvas_id = next((len(n) - 1 for n in _CANVAS if self.header[: len(n)] == n), None)
        self.students = [row for k, row in enumerate(self.below) if self._is_student(k)]

    def _is_student(self, k: int) -> bool:
        row = self.below[k]
        if row.cells == self.header:  # where two exports were joined
            return False
        if row.is_answered():
            return True
        filled = [cell.strip() for cell in row.cells if cell.strip()]
        if not filled or _OF_THE_SYSTEM.fullmatch(filled[0]):
            return False
        if self.canvas_id and not row.cells[self.canvas_id].strip():  # in any language
            return False
        is_second_header = k == 0 and any('{"ImportId"' in r.cells[0] for r in self.below[1:2])
        return not is_second_header

    def cells(self, column: int) -> list[str]:
        return [row.cells[column].strip() for row in self.students]

    def name_of(self, column: int) -> str:
        return shortened(self.header[column].strip(), 40) or str(column + 1)

    def names_of(self, columns: Iterable[int]) -> Text:
        return listed([say("grade-quoted", name=self.name_of(column)) for column in columns], 12)

    def column(self, given: Column, control: Text) -> int:
        """By its name, which may lack the id that Canvas adds to it, or else by its number."""
        if isinstance(given, int):
            matches = [given] if given < len(self.header) else []
        else:
            matches = _columns_named(given, self.header)
        if len(matches) > 1:
            numbers = listed([str(match + 1) for match in matches])
            raise WordedError(
                say("grade-column-twice", control=control, name=str(given), numbers=numbers)
            )
        if matches:
            return matches[0]
        if re.fullmatch(r" *[0-9]{1,6} *", str(given)) and 1 <= int(given) <= len(self.header):
            return int(given) - 1
        known = self.names_of(range(len(self.header)))
        name = shortened(str(given), 60)
        raise WordedError(say("grade-column-unknown", control=control, name=name, known=known))

    def columns(self, given: Sequence[Column], control: Text) -> list[int]:
        """Each may be a list with commas, unless a column has that very name."""
        names: list[Column] = []
        for each in given:
            is_list = isinstance(each, str) and not _columns_named(each, self.header)
            names += _split(str(each)) if is_list else [each]
        return sorted({self.column(name, control) for name in names})

    def columns_with_finds(self) -> list[int]:
        """Beside other answers, a column full of long keys is the system's, and no torn codes."""
        finds = [(column, found) for row in self.students for column, found in row.found.items()]
        sure = {column for column, found in finds if set(found) != {Unreadable("headless")}}
        counts = Counter(column for column, _ in finds)
        rare = {column for column, count in counts.items() if 2 * count <= len(self.students)}
        return sorted(sure | rare if sure else counts)

    def is_the_teachers(self, column: int) -> bool:
        """Whether it holds the task or the right answer, and not what students handed in."""
        name = self.header[column]
        if _RIGHT_ANSWER.fullmatch(name):
            return True
        if _RESPONSE.fullmatch(name):
            return False
        is_answered = any(row.is_answered([column]) for row in self.students)
        if _QUESTION.fullmatch(name):
            responses = filter(_RESPONSE.fullmatch, self.header)
            has_links = all(GoalLink in map(type, row.answers([column])) for row in self.students)
            if (has_links and not is_answered) or _digits_of(name) in map(_digits_of, responses):
                return True
        if not self.is_the_same_for_all(column):
            return False
        # A class may well copy one answer. But then no other column is there for the same thing.
        goals = self._goals_in(column)
        for other, other_name in enumerate(self.header):
            is_blank = all(cell in BLANKS for cell in self.cells(other))
            # A numbered response may be that to another question, which nobody answered.
            is_the_response = _RESPONSE.fullmatch(other_name) and not _digits_of(other_name)
            if is_blank and (not is_answered or is_the_response):
                return True
            varies = other != column and not self.is_the_same_for_all(other)
            if varies and (theirs := self._goals_in(other)) and (not is_answered or goals & theirs):
                return True
        return False

    def _goals_in(self, column: int) -> set[str | None]:
        """Of its answers. A code has None."""
        answers = (each for row in self.students for each in row.answers([column]))
        return {
            each.goal if isinstance(each, GoalLink) else None for each in answers if is_answer(each)
        }

    def is_the_same_for_all(self, column: int) -> bool:
        first, *others = (row.found.get(column) for row in self.students)
        return bool(first and others) and all(other == first for other in others)


def _digits_of(name: str) -> str:
    return "".join(filter(str.isdigit, name))


def _split(names: str) -> list[str]:
    cells = next(csv.reader([" ".join(names.split())], skipinitialspace=True), [])
    return [cell for cell in cells if cell] or [names]


def _columns_named(name: str, header: Sequence[str]) -> list[int]:
    def loosely(text: str) -> str:
        return " ".join(text.casefold().split())

    exact = [k for k, cell in enumerate(header) if cell == name]
    loose = [k for k, cell in enumerate(header) if loosely(cell) == loosely(name)]
    with_id = re.compile(rf"{re.escape(loosely(name))} \(\d+\)")
    return exact or loose or [k for k, c in enumerate(header) if with_id.fullmatch(loosely(c))]


def _header_row(rows: list[StudentRow], named: Sequence[Column]) -> int | None:
    """The likeliest of the rows above the first answer. Those above it are titles."""
    top = [*islice(((k, row) for k, row in enumerate(rows) if any(row.cells)), _MOST_ROWS_ABOVE)]
    names = [name for name in named if isinstance(name, str) and not name.isdigit()]
    for k, row in top:
        if names and all(_holds(row.cells, name) for name in names):
            return k
    answered = [row for row in rows if row.is_answered()]
    answer_columns = {column for row in answered for column in row.found}

    def is_handed_in(row: StudentRow) -> bool:
        """A header may quote an example, and the first student's code may be torn."""
        if row.is_answered():
            return not any(map(_WHOSE_ROW.fullmatch, row.cells))
        return any(isinstance(each, Unreadable) for each in row.answers(answer_columns))

    first_answer = next((k for k, row in enumerate(rows) if is_handed_in(row)), len(rows))
    fullest = max(sum(map(bool, row.cells)) for row in rows)

    def likelihood(k: int) -> tuple[bool, bool, int, bool]:
        cells = [cell.strip() for cell in rows[k].cells]
        is_full_enough = 2 * sum(map(bool, cells)) > fullest
        names_the_answers = all(cells[column] for column in answer_columns)
        headings = sum(bool(_HEADING.fullmatch(cell)) for cell in cells)
        is_a_student = any(map(_OF_A_STUDENT.fullmatch, cells))
        return not is_a_student, is_full_enough, min(headings, 3), names_the_answers

    # Of equally likely rows, this takes the first.
    return max((k for k, _ in top if k < first_answer), key=likelihood, default=None)


def _holds(header: list[str], names: str) -> bool:
    whole = _columns_named(names, header)
    return bool(whole) or all(_columns_named(name, header) for name in _split(names))
