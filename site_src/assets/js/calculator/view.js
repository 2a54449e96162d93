// Draws the element tree that Python returns. Text goes in as text nodes, never as markup.
"use strict";

linguide.drawView = (() => {
  const NAMESPACES = { svg: "http://www.w3.org/2000/svg", math: "http://www.w3.org/1998/Math/MathML" };
  const HTML = "http://www.w3.org/1999/xhtml";

  function build(node, namespace) {
    if (typeof node === "string") return node;
    const [tag, attributes, children] = node;
    namespace = NAMESPACES[tag] ?? namespace;
    const element = document.createElementNS(namespace, tag);
    for (const [name, value] of Object.entries(attributes)) {
      const isPage = name === "href" && !value.startsWith("#");
      element.setAttribute(name, isPage ? linguide.url(value) : value);
    }
    for (const child of children) element.append(build(child, namespace));
    return element;
  }

  const unfolded = new Map();

  return (container, nodes) => {
    const foldable = () => container.querySelectorAll("details[data-key]");
    for (const part of foldable()) unfolded.set(part.dataset.key, part.open);
    const fragment = new DocumentFragment();
    for (const node of nodes) fragment.append(build(node, HTML));
    // A slow part keeps its height while it is computed, so that the page does not jump.
    for (const slot of fragment.querySelectorAll("[data-later]")) {
      const before = container.querySelector(`[data-later="${slot.dataset.later}"]`);
      slot.style.minHeight = `${before?.offsetHeight ?? 80}px`;
      slot.setAttribute("aria-busy", true);
    }
    container.replaceChildren(fragment);
    container.removeAttribute("aria-busy");
    container.style.minHeight = "";
    for (const part of foldable()) part.open = unfolded.get(part.dataset.key) ?? part.open;
  };
})();
