// What a visitor sees, apart from what is private: the sidebar, scores, drafts and notes.
() => {
  const within = (root) => [root, ...[...root.querySelectorAll("*")].flatMap((host) => (host.shadowRoot ? within(host.shadowRoot) : []))];
  const roots = within(document);
  const all = (selector) => roots.flatMap((root) => [...root.querySelectorAll(selector)]).filter((found) => found.checkVisibility());
  const each = (name) => all(`[${name}]`).map((found) => found.getAttribute(name));
  return {
    part: all(".parts [aria-current]")[0]?.dataset.part,
    tab: all(".tabs [aria-current]")[0]?.dataset.tab,
    drawn: ["teach", "tab-lesson", "tab-try", "tab-edit", "tab-instances"].filter((key) => document.querySelector(`.st-key-${key}`)),
    words: all(".doat-header, .what-if p, .verdict, [data-trial] .sentence, [data-testid=stAlertContentError], [data-testid=stException]").map((found) => found.innerText),
    step: each("data-step"),
    steps: each("data-steps"),
    page: all("[data-pages]").map((found) => found.dataset.page),
    moment: each("data-moment"),
    stage: each("data-stage"),
    switches: all("[data-do=predict], [data-do=key]").map((found) => found.ariaChecked),
    handles: all(".handle").map((found) => found.ariaValueNow),
    is_labelled: all(".drawing text").length > 0,
    vertices: all("circle.pick, .sheet .vertex").length,
  };
};
