// Shows figures in metric or inch units. The factors come from Python, in sources/figures.js.
"use strict";

linguide.figures = (() => {
  const SIGNIFICANT = 4;
  const metricTexts = new WeakMap();
  let inch = false;

  const settings = () => linguide.loadScript("sources/figures.js").then(() => linguide.data.figures);
  const conversion = (unit) => (inch ? linguide.data.figures.units[unit] : undefined);
  const fill = (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]);

  // A metric value in the units on show, rounded as it is displayed.
  function converted(value, unit) {
    const rule = conversion(unit);
    if (!rule) return value;
    const result = value * rule.factor + rule.offset;
    const magnitude = result ? Math.floor(Math.log10(Math.abs(result))) : 0;
    return Number(result.toFixed(Math.min(12, Math.max(rule.decimals, SIGNIFICANT - 1 - magnitude))));
  }

  function metric(value, unit) {
    const rule = conversion(unit);
    return rule ? Number(((value - rule.offset) / rule.factor).toPrecision(9)) : value;
  }

  function written(number) {
    const { decimal, group } = linguide.data.figures;
    const [whole, fraction] = String(Math.abs(number)).split(".");
    const grouped = whole.replace(/\B(?=(\d{3})+$)/g, group);
    return `${number < 0 ? "−" : ""}${grouped}${fraction ? decimal + fraction : ""}`;
  }

  const unitOnShow = (unit) => conversion(unit)?.to ?? unit;

  function refresh(root = document) {
    for (const node of root.querySelectorAll("[data-unit], [data-bare]")) {
      const { value, unit, bare } = node.dataset;
      const text = node.firstChild;
      if (!metricTexts.has(node)) metricTexts.set(node, text.data);
      if (!conversion(unit ?? bare)) text.data = metricTexts.get(node);
      else if (value === undefined) text.data = unitOnShow(unit);
      else text.data = written(converted(Number(value), unit ?? bare)) + (unit ? `\u00a0${unitOnShow(unit)}` : "");
    }
  }

  function showChoice() {
    for (const button of document.querySelectorAll(".units button")) {
      button.setAttribute("aria-pressed", (button.value === "inch") === inch);
      button.parentNode.hidden = false;
    }
    for (const remark of document.querySelectorAll(".inch-only")) remark.hidden = !inch;
  }

  async function choose(system) {
    await settings();
    inch = system === "inch";
    refresh();
    showChoice();
    document.dispatchEvent(new Event("linguide:units"));
  }

  const control = document.querySelector(".units");
  if (control) {
    showChoice();
    control.addEventListener("click", ({ target }) => {
      if (!target.value) return;
      linguide.preference("units", target.value);
      choose(target.value);
    });
    if (linguide.preference("units") === "inch") choose("inch");
  }

  return { settings, fill, converted, metric, written, unitOnShow, refresh };
})();
