// Predictions. Only the first answer to a question counts, however often it is met.

const SKIPPED = -1;

class Quiz {
  // `answers` maps a question's name to the choice, and outlives this object.
  constructor(frames, answers) {
    this.questions = frames.map((frame) => frame.question).filter(Boolean);
    this.answers = answers;
  }

  isOpen(question) {
    return Boolean(question) && !this.answers.has(question.name);
  }

  record(question, choice) {
    if (this.isOpen(question)) this.answers.set(question.name, choice);
  }

  // What to say before the sentence that explains `question`.
  verdict(question) {
    const choice = this.answers.get(question?.name);
    if (!(choice >= 0)) return null;
    if (choice === question.answer) return { text: "Right.", look: "right" };
    return { text: `Not “${question.choices[choice]}”.`, look: "wrong" };
  }

  score() {
    if (!this.questions.length) return "This lesson has no decisions to predict.";
    const given = this.questions.filter(({ name }) => this.answers.get(name) >= 0);
    const right = given.filter(({ name, answer }) => this.answers.get(name) === answer);
    const open = this.questions.length - given.length;
    return `Score: ${right.length} of ${given.length} right${open ? `, ${open} not answered` : ""}.`;
  }
}
