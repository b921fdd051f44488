"""Writes down what the material says, from the JSON that the player gets."""

import json
from functools import partial

from explorer.classroom.sheets.quiz import write_variants
from explorer.classroom.sheets.tasks import write_sheet
from explorer.course.coding.browser.payload import exercises_payload
from explorer.course.drills.exercises import EXERCISES, write_drill
from explorer.course.drills.goals import GOALS
from explorer.course.figures.contents import PICTURES, write_scene
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.lesson import Idea
from explorer.player.payload import as_json, lesson_json
from explorer.player.script_payload import script_payload


def script_json(script, catalogue):
    return as_json(script_payload(script, catalogue), catalogue)


class Transcript:
    """A line that was said before is left out, so that a change of wording is a short diff."""

    def __init__(self, catalogue):
        self.catalogue = catalogue
        self.lines, self._said = [], set()

    def heading(self, text):
        self.lines += ["", f"## {self.catalogue.text(text)}"]

    def add(self, kind, text):
        text = text and self.catalogue.text(text)
        if text and (kind, text) not in self._said:
            self._said.add((kind, text))
            self.lines.append(f"{kind}: {text}".replace("\n", "\n    "))

    def words(self, kind, figure, words):
        terms = figure["terms"]
        self.add(kind, "".join(w if isinstance(w, str) else f"*{terms[w][0]}*" for w in words))

    def labels(self, figure):
        scene = figure["scene"]
        labels = [label[3] for part in scene["parts"] for label in part["labels"]]
        for text in [*labels, *scene["tooltips"].values()]:
            if sum(map(str.isalpha, text)) > 2:  # not a name or a number
                self.add("label", text)
        for view in scene["views"]:
            self.add("view", view["name"])

    def frame(self, kind, figure, frame):
        self.words(kind, figure, frame["words"])
        if frame["in_paper"]:
            formula, statement, _ = frame["in_paper"]
            self.add("paper", f"{formula.replace('_ccw', '↺')} | {statement}")  # no English word
        if frame["side"]:
            heading, entries, _ = frame["side"]
            self.add("side", heading)
            for name, value, _, note in entries:
                self.words("side", figure, [name, f" {value} {note}".rstrip()])
        if question := frame["question"]:
            self.add("question", " | ".join([question["prompt"], *question["choices"]]))
        for label, *_ in frame["actions"]:
            self.add("button", label)
        for aside in (figure["asides"][number] for number in frame["asides"]):
            self.words(
                "why", figure, [aside["title"], f" ({aside['statement']}) / ", *aside["words"]]
            )

    def script(self, script):
        self.heading(script["title"])
        for moment in script["moments"]:
            figure = script["figures"][moment["figure"]]
            self.add("lead", moment["lead"])
            self.frame("says", figure, figure["frames"][moment["step"]])
            self.add("response", moment["response"])
            for label, *_ in moment["buttons"]:
                self.add("button", label)
            for handle in moment["handles"]:
                self.add("handle", " | ".join([handle["label"], *(s[3] for s in handle["stops"])]))
        for figure in script["figures"]:
            self.labels(figure)


def tour(transcript):
    for script in [*map(write_scene, Idea), *(write() for write in PICTURES.values())]:
        transcript.script(json.loads(script_json(script, transcript.catalogue)))


def lesson(sample, transcript):
    built = LessonChoice().build(Source(sample).load())
    figure = json.loads(lesson_json(built, transcript.catalogue))
    transcript.add("title", built.title)
    transcript.add("answer", built.answer)
    chapters = {start: title for title, start, _ in figure["chapters"]}
    for step, frame in enumerate(figure["frames"]):
        if step in chapters:
            transcript.heading(chapters[step])
        transcript.frame(str(step), figure, frame)
    transcript.labels(figure)
    for line, details in zip(figure["code"], figure["unfolded"], strict=True):
        transcript.add("code", f"{line}\n{details}")


def drills(transcript):
    for name, exercise in EXERCISES.items():
        drill = write_drill(name, exercise.levels[-1], 1)
        transcript.script(json.loads(script_json(drill, transcript.catalogue)))


def goals(transcript):
    for goal in GOALS.values():
        start = goal.script(goal.checked(()))
        transcript.script(json.loads(script_json(start, transcript.catalogue)))
        transcript.add("hint", goal.hint)


def worksheet(transcript):
    for page in write_sheet(7, 1):
        transcript.heading(page.title)
        for task in page.tasks:
            transcript.add("task", task.text)
            transcript.add("key", task.answer)
        transcript.labels(json.loads(lesson_json(page.figures, transcript.catalogue)))


def quiz(transcript):
    for variant in write_variants(7, 1):
        transcript.add("picture", variant.description)
        for question in variant.questions:
            transcript.heading(question.title)
            transcript.add("task", question.text)
            transcript.add("feedback", question.feedback)


def coding(transcript):
    exercises = json.loads(as_json(exercises_payload(transcript.catalogue), transcript.catalogue))
    for stage in exercises["stages"]:
        transcript.add("task", stage["task"])
        transcript.add("advice", stage["advice"])
        transcript.frame("example", stage["picture"], stage["picture"]["frames"][0])
    first, _, third, _, fifth, _ = (stage["pseudocode"] for stage in exercises["stages"])
    for line, details in first[0], third[-2], *fifth:  # the other lines are the lessons'
        transcript.add("code", f"{line}\n{details}")
    transcript.add("starter", exercises["starter"])


SUBJECTS = {
    "tour": tour,
    "unicycle-lesson": partial(lesson, "first-unicycle"),
    "tree-lesson": partial(lesson, "first-tree"),
    "drills": drills,
    "goals": goals,
    "worksheet": worksheet,
    "quiz": quiz,
    "coding": coding,
}


def transcribe(subject, catalogue):
    transcript = Transcript(catalogue)
    SUBJECTS[subject](transcript)
    return [line.rstrip() for line in "\n".join(transcript.lines).strip().split("\n")]
