// Sets a few carriages side by side, and marks the rows in which they differ.
"use strict";

(() => {
  const { element, figures, squeeze } = linguide;
  const { most, groups, cells, notes, marks, texts } = linguide.data.compare;
  const parts = linguide.data.compare.parts.map(([id, name, rollsOn, row]) => ({ id, name, rollsOn, row }));
  const say = (name, values = {}) => figures.fill(texts[name], values);
  const page = document.getElementById("compare");
  const form = page.querySelector("form");
  const table = page.querySelector("table");
  const chosen = [];

  function lookUp(text) {
    const key = squeeze(text);
    const exact = parts.find((part) => squeeze(part.id) === key || squeeze(part.name) === key);
    return exact ? [exact] : parts.filter((part) => key && squeeze(part.name).includes(key));
  }

  // Gives the reason if the part cannot be added.
  function add(text) {
    const found = lookUp(text);
    if (!found.length) return say("no_such_part", { name: text.slice(0, 60) });
    if (found.length > 1) return say("several", { name: text, names: found.slice(0, 4).map(({ name }) => name).join(", ") });
    if (chosen.includes(found[0])) return "";
    if (chosen.length >= most) return say("too_many", { most, name: found[0].name });
    chosen.push(found[0]);
    return "";
  }

  function content(entry) {
    if (typeof entry !== "number") return entry ?? "–";
    const [text, isUnknown, attributes] = cells[entry];
    const status = attributes["data-status"];
    const [sign, title] = (!isUnknown && marks[status]) || [];
    return element("span", { class: isUnknown ? "figure unknown" : "figure", ...attributes },
      text, sign && element("abbr", { class: `mark ${status}`, title }, sign));
  }

  function line(label, at) {
    const entries = chosen.map((part) => part.row[at]);
    if (entries.every((entry) => entry === null)) return null;
    const shown = entries.map((entry) => (typeof entry === "number" ? cells[entry][0] : entry));
    const differs = shown.some((text) => text !== shown[0]);
    if (!differs && form.elements.differences.checked && chosen.length > 1) return null;
    return element("tr", { class: differs && "differs" },
      element("th", { scope: "row" }, label),
      entries.map((entry, position) => element("td", {},
        shown[position] !== shown[0] && element("abbr", { class: "unequal", title: texts.differs }, "≠"), content(entry))));
  }

  function header(part) {
    const remove = element("button", { type: "button", class: "remove no-print", "aria-label": say("remove", { name: part.name }) });
    remove.addEventListener("click", () => {
      chosen.splice(chosen.indexOf(part), 1);
      show();
      form.elements.part.focus();
    });
    return element("th", { scope: "col" }, element("a", { href: linguide.url(`carriages/${part.id}.html`) }, part.name), remove);
  }

  function show(faults = []) {
    let at = 0;
    const bodies = groups.map(([title, labels]) => {
      const lines = labels.map((label) => line(label, at++)).filter(Boolean);
      const band = element("tr", { class: "band" }, element("th", { colspan: chosen.length + 1, scope: "rowgroup" }, title));
      return element("tbody", {}, lines.length > 0 && band, lines);
    });
    table.replaceChildren(element("thead", {}, element("tr", {}, element("td"), chosen.map(header))), ...bodies);
    table.parentNode.hidden = page.querySelector(".sources").hidden = !chosen.length;
    const mixed = new Set(chosen.map((part) => part.rollsOn)).size > 1;
    page.querySelector(".remarks").replaceChildren(...[
      ...faults.filter(Boolean).map((fault) => element("p", { class: "notice bad" }, fault)),
      mixed && element("p", { class: "notice warning" }, texts.mixed),
      chosen.length < 2 && element("p", { class: "notice" }, texts.too_few),
    ].filter(Boolean));
    figures.refresh(table);
    figures.makeOperable(table);
    const ids = chosen.map(({ id }) => id).join(",");
    form.querySelector("a").search = ids && `compare=${ids}`;
    const query = [ids && `parts=${ids}`, form.elements.differences.checked && "differences=only"].filter(Boolean).join("&");
    history.replaceState(null, "", query ? `?${query}` : location.pathname);
  }

  function addTyped() {
    const text = form.elements.part.value.trim();
    const fault = text && add(text);
    if (!fault) form.elements.part.value = "";
    show([fault]);
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    addTyped();
  });
  form.elements.differences.addEventListener("change", () => show());
  for (const { name } of parts) form.querySelector("datalist").append(element("option", { value: name }));
  page.querySelector(".notes").append(...notes.map((note, number) => element("li", { id: `note-${number}` }, note)));

  const query = new URLSearchParams(location.search);
  form.elements.differences.checked = query.has("differences");
  show((query.get("parts") ?? "").split(",").filter(Boolean).slice(0, most * 2).map(add));
  page.hidden = false;
})();
