// What the judge found, as elements. All of it is set as text, since a student's code had a say.
/* global element, svgElement */
/* exported verdictOf */

const STATUS_WORDS = { passed: "passed", failed: "failed", unknown: "not judged" };

// `actions` has onLine(line), and lessonLink(case), which gives a link element.
function verdictOf(result, stage, actions) {
  const section = element("section");
  section.dataset.status = result.status;
  const summary = element("p");
  const test = result.name === stage.name ? "Answers" : "Growth";
  summary.append(element("strong", `${test}: ${STATUS_WORDS[result.status]}. `), String(result.summary), " ");
  if (result.line) {
    const show = summary.appendChild(element("button", "Show the line"));
    show.addEventListener("click", () => actions.onLine(Number(result.line)));
  }
  const facts = element("dl");
  facts.append(...result.facts.flatMap(([label, text]) => [element("dt", label), element("dd", text)]));
  section.append(summary);
  if (result.facts.length) section.append(facts);
  if (result.hint) section.appendChild(element("p")).append(element("strong", "Hint: "), String(result.hint));
  if (stage.cases[result.case]) section.appendChild(element("p")).append(...actions.lessonLink(stage.cases[result.case]));
  if (result.series?.some(({ points }) => points.length > 1)) section.append(growthPlot(result, stage));
  if (result.printed) section.append(element("strong", "It printed:"), element("pre", result.printed));
  return section;
}

// The hardest family's lines against its sizes, under the most that is allowed.
function growthPlot({ series, status }, stage) {
  const growth = ({ points }) => points.at(-1)[1] / points[0][1];
  const { about, points } = series.reduce((worst, other) => (growth(other) > growth(worst) ? other : worst));
  const sizes = stage.families[0].cases.map(({ size }) => size);
  const allowed = stage.most_growth * points[0][1];
  const [left, right, top, bottom] = [10, 370, 24, 118];
  const x = (size) => left + ((right - left - 40) * size) / sizes.at(-1);
  const y = (lines) => bottom - ((bottom - top) * lines) / allowed;
  const plot = svgElement("svg", { class: "growth", viewBox: "0 0 380 156", role: "img", "aria-label": `Lines executed on ${about}` });
  const text = (at, height, words, anchor = "middle") => svgElement("text", { x: at, y: height, "text-anchor": anchor }, words);
  plot.append(
    svgElement("path", { class: "axis", d: `M${left} ${top}V${bottom}H${right}` }),
    svgElement("path", { class: "allowed", d: `M${left} ${top}H${right}` }),
    text(left, top - 8, `allowed: ${stage.most_growth} times the first`, "start"),
    svgElement("path", { d: `M${points.map(([size, lines]) => [x(size), y(lines)]).join("L")}` }),
    ...sizes.map((size) => text(x(size), bottom + 15, String(size))),
    text(left, bottom + 33, `Lines executed on ${about}, by size`, "start"),
  );
  points.forEach(([size, lines], k) => {
    const wasStopped = status === "failed" && k === points.length - 1;
    const label = `${wasStopped ? "over " : ""}${Number(lines).toLocaleString("en")}`;
    plot.append(svgElement("circle", { cx: x(size), cy: y(lines), r: 3 }), text(x(size) + 8 * wasStopped, y(lines) + (wasStopped ? 16 : -8), label, wasStopped ? "start" : "middle"));
  });
  return plot;
}
