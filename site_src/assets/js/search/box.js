// The search box in the header. On the search page its hits fill the page instead of a drop-down.
"use strict";

(() => {
  const LONGEST_QUERY = 200;
  const { element } = linguide;
  const form = document.querySelector("form.search");
  const input = form.elements.q;
  const results = document.getElementById("search-page");
  const mostShown = results ? 100 : 8;
  const panel = results ?? form.appendChild(element("div", { class: "panel", hidden: true },
    element("p", { class: "muted", role: "status" }), element("div", { class: "hits" })));
  const [status, list] = panel.children;
  const help = status.textContent;
  let engine;

  async function loadEngine() {
    const scripts = ["search-index.js", "assets/js/minisearch.js", "assets/js/search/engine.js"];
    await Promise.all(scripts.map(linguide.loadScript));
    return (engine ??= linguide.searchEngine(linguide.data.search));
  }

  function hitLink({ path, title, description, code }) {
    return element("a", { href: linguide.url(path), "data-search-hit": true },
      element("strong", {}, title), " ", code && element("code", {}, code), " ", element("small", {}, description));
  }

  async function update() {
    const typed = input.value;
    const query = typed.trim().slice(0, LONGEST_QUERY);
    const { hits = [], decodable } = query ? (await loadEngine())(query) : {};
    if (input.value !== typed) return;
    const { texts: { none, count, all, decode } = {}, decoder } = linguide.data.search ?? {};
    status.textContent = !query ? help : hits.length ? count.replace("{count}", hits.length) : none;
    list.replaceChildren(...hits.slice(0, mostShown).map(hitLink));
    list.dataset.query = typed;
    if (decodable && decoder) {
      const href = `${linguide.url(decoder)}?${new URLSearchParams({ codes: query })}`;
      list.insertBefore(element("a", { href }, decode.replace("{code}", () => query)), list.children[3] ?? null);
    }
    if (results) return;
    if (hits.length > mostShown) {
      list.append(element("a", { href: `${form.action}?${new URLSearchParams({ q: query })}` }, all));
    }
    panel.hidden = !query || !form.contains(document.activeElement);
  }

  function moveFocus(event) {
    const stops = [input, ...list.children];
    const at = stops.indexOf(document.activeElement);
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (at < 0 || !(move || event.key === "Escape")) return;
    event.preventDefault();
    if (!results) panel.hidden = !move || !input.value.trim();
    stops[move ? Math.min(Math.max(at + move, 0), stops.length - 1) : 0].focus();
  }

  input.addEventListener("input", () => {
    if (results) history.replaceState(null, "", `?${new URLSearchParams({ q: input.value })}`);
    update();
  });
  input.addEventListener("focus", () => loadEngine());
  input.addEventListener("click", update);
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && !event.target.closest("input, textarea, select")) {
      event.preventDefault();
      input.select();
      input.focus();
    } else moveFocus(event);
  });

  if (results) {
    input.value = new URLSearchParams(location.search).get("q") ?? "";
    input.focus();
    update();
  } else {
    for (const type of ["focusin", "pointerdown"]) {
      document.addEventListener(type, ({ target }) => form.contains(target) || (panel.hidden = true));
    }
  }
})();
