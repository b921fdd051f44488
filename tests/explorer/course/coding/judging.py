"""Runs the judge for the tests, in a child process or, much more quickly, in this one."""

from pathlib import Path

from explorer.course.coding.cases import stage_data
from explorer.course.coding.check import check
from explorer.course.coding.judge.runner import Answer
from explorer.course.coding.judge.submission import read_submission
from explorer.course.coding.judge.verdicts import judge_answers, judge_growth


def judged(source, stage):
    """The results on the answers and on the growth."""
    answer, data = Answer(), stage_data(stage)
    answers = judge_answers(data, answer, answer.load([["answer.py", source]]), lambda _: None)
    return answers, judge_growth(data, answer, answers)


def checked(folder, source, *stages, name="answer.py", limits=None):
    return list(check(read_submission(Path(folder, name), source.encode()), stages, limits))


def messages(text):
    """The values of each message in a result, or in any part of one, by its id."""
    if isinstance(text, dict):
        inner = messages(list(text.values()))
        return {text["id"]: text["values"], **inner} if "id" in text else inner
    parts = text if isinstance(text, list) else []
    return {id: values for part in parts for id, values in messages(part).items()}


def statuses(results):
    return [result["status"] for result in results]
