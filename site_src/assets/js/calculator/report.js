// On paper, a plain list of the input takes the form's place, and every folded part is open.
"use strict";

linguide.preparePrinting = (form, report, view) => {
  const { element, text } = linguide;
  let reopened = [];

  function entered(input) {
    if (input.type === "checkbox") return text(input.checked ? "common.yes" : "common.no");
    return input.selectedOptions?.[0]?.text ?? input.value.trim();
  }

  addEventListener("beforeprint", () => {
    const lines = [...form.node.querySelectorAll("input, select, textarea")]
      .filter((input) => !input.closest("[hidden], .no-choice") && entered(input))
      .map((input) => element("div", {},
        element("dt", {}, form.labelOf(input.name)),
        element("dd", {}, `${entered(input)} ${input.nextSibling.textContent}`)));
    report.replaceChildren(element("h2", {}, text("form.input")), element("dl", {}, lines));
    reopened = [...view.querySelectorAll("details:not([open], .no-print)")];
    for (const part of reopened) part.open = true;
  });
  addEventListener("afterprint", () => {
    for (const part of reopened) part.open = false;
  });
};
