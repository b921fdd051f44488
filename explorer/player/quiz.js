// Predictions. Only the first answer to a question counts, however often it is met.
import { stored } from "./place.js";
import { wordsOf } from "./words.js";

export const SKIPPED = -1;

export class Quiz {
  constructor({ id, frames }) {
    this.questions = frames.map((frame) => frame.question).filter(Boolean);
    this.name = `doat answers ${id}`;
    globalThis.doatAnswers ??= {};
    this.answers = (globalThis.doatAnswers[id] ??= new Map(stored("sessionStorage", this.name)));
  }

  isOpen(question) {
    return Boolean(question) && !this.answers.has(question.name);
  }

  record(question, choice) {
    if (this.isOpen(question)) this.answers.set(question.name, choice);
    stored("sessionStorage", this.name, [...this.answers]);
  }

  // What to say before the sentence that explains `question`.
  verdict(question) {
    const choice = this.answers.get(question?.name);
    if (!(choice >= 0)) return null;
    if (choice === question.answer) return { text: wordsOf("player-right"), look: "right" };
    return { text: wordsOf("player-wrong", { choice: question.choices[choice] }), look: "wrong" };
  }

  score() {
    if (!this.questions.length) return wordsOf("player-nothing-to-predict");
    const given = this.questions.filter(({ name }) => this.answers.get(name) >= 0);
    const right = given.filter(({ name, answer }) => this.answers.get(name) === answer);
    const open = this.questions.length - given.length;
    if (open) return wordsOf("player-score-with-open", { right: right.length, answered: given.length, open });
    return wordsOf("player-score", { right: right.length, answered: given.length });
  }
}
