// What the judge found, as elements. All of it is set as text, since a student's code had a say.
import { svgElement } from "../../../player/drawing.js";
import { element } from "../../../player/elements.js";
import { wordsOf } from "../../../player/words.js";

export class Verdicts {
  // `words` are the judge's entries. `actions` has onLine(line), and lessonLink(case), which gives nodes.
  constructor(words, actions) {
    Object.assign(this, { words, actions });
  }

  // The twin of `worded` in judge/words.py.
  worded(text) {
    if (Array.isArray(text)) return text.map((each) => this.worded(each)).join(this.worded({ id: "list-space" }));
    if (!text?.id) return String(text);
    return this.words[text.id].map((piece) => (typeof piece === "string" ? piece : this.worded(text.values[piece[0]]))).join("");
  }

  sectionOf(result, tests) {
    const section = element("section");
    const paragraph = (text, className) => section.appendChild(element("p", text, className));
    const status = this.worded({ id: `judge-${result.status}` });
    const isGrowth = result.name !== tests.name;
    Object.assign(section.dataset, { status: result.status, test: isGrowth ? "growth" : "answers" });
    const heading = isGrowth ? wordsOf("coding-growth", { status }) : wordsOf("coding-answers", { status });
    const summary = paragraph("");
    summary.append(element("strong", heading), " ", this.worded(result.summary), " ");
    if (result.place) {
      const show = summary.appendChild(element("button", wordsOf("coding-show-line")));
      show.addEventListener("click", () => this.actions.onLine(Number(result.place[1])));
    }
    if (result.facts.length) {
      const facts = result.facts.flatMap(([label, text]) => [element("dt", this.worded(label)), element("dd", this.worded(text))]);
      section.appendChild(element("dl")).append(...facts);
    }
    if (result.hint) paragraph(this.worded({ id: "judge-hint", values: { hint: result.hint } }), "hint");
    if (tests.cases[result.case]) paragraph("").append(...this.actions.lessonLink(tests.cases[result.case]));
    if (result.plot?.points.length > 1) {
      const caption = wordsOf("coding-plot", { shape: this.worded(result.plot.about) });
      section.append(growthPlot(result, tests.most_growth, caption));
      paragraph(caption, "note");
    }
    for (const note of result.notes) paragraph(this.worded(note), isGrowth ? "note" : "");
    if (result.printed) section.append(element("strong", this.worded({ id: "judge-printed" })), element("pre", result.printed));
    return section;
  }
}

// The steps on the hardest family against its sizes, under the most that is allowed.
function growthPlot({ plot: { sizes, points }, status }, most, caption) {
  const [left, right, top, bottom] = [10, 370, 24, 98];
  const x = (size) => left + ((right - left - 80) * size) / sizes.at(-1);
  const y = (steps) => bottom - ((bottom - top) * steps) / (most * points[0][1]);
  const plot = svgElement("svg", { class: "growth", viewBox: "0 0 380 118", role: "img", "aria-label": caption });
  const text = (at, height, words, anchor = "middle") => svgElement("text", { x: at, y: height, "text-anchor": anchor }, words);
  plot.append(
    svgElement("path", { class: "axis", d: `M${left} ${top}V${bottom}H${right}` }),
    svgElement("path", { class: "allowed", d: `M${left} ${top}H${right}` }),
    text(left, top - 8, wordsOf("coding-plot-limit", { most }), "start"),
    svgElement("path", { d: `M${points.map(([size, steps]) => [x(size), y(steps)]).join("L")}` }),
    ...sizes.map((size) => text(x(size), bottom + 15, String(size))),
  );
  points.forEach(([size, count], k) => {
    const steps = Number(count).toLocaleString("en");
    const wasStopped = status === "failed" && k === points.length - 1;
    const label = wasStopped ? text(x(size) + 6, y(count) + 17, wordsOf("coding-plot-over", { steps }), "start") : text(x(size) - 4, y(count) - 8, steps, "end");
    plot.append(svgElement("circle", { cx: x(size), cy: y(count), r: 3 }), label);
  });
  return plot;
}
