// One student's answers so far, which the browser keeps.
import { drawnBy, writeCode } from "./code.js";
import { stored } from "../../player/place.js";

export class Work {
  constructor(student, homework) {
    Object.assign(this, { student, homework, problems: drawnBy(student, homework) });
    this.memory = `doat homework ${homework.version} ${homework.seed} ${student}`;
    this.recall();
  }

  // Each answer has `picks`, the numbers of its choices, and `typed`, the text of its fields.
  recall() {
    const kept = stored("localStorage", this.memory);
    this.answers = this.homework.tasks.map((task, k) => {
      const { picks, typed } = kept?.[k] ?? {};
      return {
        picks: Array.isArray(picks) ? picks.filter((pick) => pick in this.problems[k].choices) : [],
        typed: task.numbers.map((_, field) => String(typed?.[field] ?? "")),
      };
    });
  }

  // Returns false if the browser does not keep it.
  keep() {
    return JSON.stringify(stored("localStorage", this.memory, this.answers)) === JSON.stringify(this.answers);
  }

  // Where a task takes so many picks and no more, a new one replaces the oldest.
  toggle(task, choice) {
    const answer = this.answers[task];
    const others = answer.picks.filter((pick) => pick !== choice);
    const most = this.homework.tasks[task].picks || Infinity;
    answer.picks = answer.picks.includes(choice) ? others : [...others, choice].slice(-most);
  }

  // Null for a blank, and for what a code cannot hold.
  numberIn(typed) {
    const digits = typed.normalize("NFKC").trim();
    return /^\d+$/.test(digits) && Number(digits) <= this.homework.largestNumber ? Number(digits) : null;
  }

  isFinished(task) {
    const { picks, typed } = this.answers[task];
    const leastPicks = this.problems[task].choices.length ? this.homework.tasks[task].picks || 1 : 0;
    return picks.length >= leastPicks && typed.every((text) => this.numberIn(text) !== null);
  }

  code() {
    const answers = this.answers.map(({ picks, typed }) => ({ picks, numbers: typed.map((text) => this.numberIn(text)) }));
    return writeCode(this.student, this.homework, answers);
  }
}
