/** @typedef {Node | string | false | 0 | null | undefined} Child */

/**
 * Builds an element. Nothing is ever parsed as HTML, so text from records stays text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | false | undefined>} attributes
 * @param {Child[]} children
 */
export function h(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value != null) element.setAttribute(name, String(value));
  }
  return fill(element, ...children);
}

/**
 * @template {Element} Parent
 * @param {Parent} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(.../** @type {(Node | string)[]} */ (children.filter(Boolean)));
  return parent;
}

/** @param {(string | false | undefined)[]} parts */
export function dotted(...parts) {
  return parts.filter(Boolean).join(" · ");
}

/** @param {import("./api.js").Work} work */
export function cover({ readerTitle: title, creators, cover: { design, image } }) {
  const picture =
    image && h("img", { alt: "", loading: "lazy", referrerpolicy: "no-referrer", src: image });
  if (picture) {
    picture.onerror = () => picture.remove();
    // Cover services answer with a single pixel when they have no image.
    picture.onload = () => picture.naturalWidth < 10 && picture.remove();
  }
  const short = title.length > 70 ? title.slice(0, 70).replace(/\s+\S*$/, "") + "…" : title;
  return h(
    "span",
    { class: design, "aria-hidden": "true" },
    h("span", { dir: "auto", "data-title": short, "data-creator": creators[0]?.name }),
    picture,
  );
}
