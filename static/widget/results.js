import { changed } from "./api.js";
import { Box } from "./box.js";
import { bundled } from "./bundled.js";
import { cover, dotted, fill, h } from "./dom.js";
import { Widget } from "./widget.js";

/** A search box with its results and facets, all on the host's page. */
export class Results extends Widget {
  #search = new URLSearchParams();
  #body = h("div", {});
  #announcer = h("span", { class: "unseen", role: "status" });
  #input = h("input", {});

  draw() {
    const box = new Box(this, (q) => this.#change({ q }));
    const heading = this.option("heading");
    this.#input = box.input;
    this.#search = this.scope();
    fill(
      this.root,
      h(
        "div",
        { class: "panel" },
        heading && h("header", {}, h("h2", { dir: "auto" }, heading)),
        box.form,
        this.#body,
        this.#announcer,
      ),
    );
    this.#change({});
  }

  /**
   * @param {Record<string, string | number>} changes
   * @param {string} [focus] selects what takes the place of the control that was used
   */
  async #change(changes, focus) {
    const search = (this.#search = changed(this.#search, {
      page: "",
      ...("q" in changes && { match: "" }),
      ...changes,
    }));
    const shown = await this.load(this.#body, async (signal) =>
      this.#view(
        await this.get(
          "search",
          changed(search, {
            size: this.size(5),
            titles: "reader",
            match: search.get("match") ?? "best",
          }),
          signal,
        ),
      ),
    );
    if (!shown) return;
    // The first results come unasked, and should not interrupt the reading of the host's page.
    if (Object.keys(changes).length)
      fill(this.#announcer, this.#body.querySelector(".total")?.textContent);
    if (focus) /** @type {HTMLElement} */ (this.#body.querySelector(focus) ?? this.#input).focus();
  }

  /** @param {import("./api.js").Found} found */
  #view({ total, works, facets, didYouMean, understood, next }) {
    const { words } = this;
    const page = Number(this.#search.get("page") ?? 1);
    const fixed = this.scope();
    const respell = (/** @type {string} */ q) =>
      this.#change({ q: (this.#input.value = q) }, ".total");
    return [
      h(
        "div",
        { class: "facets" },
        ...bundled.facets.map((name) => !fixed.has(name) && this.#facet(name, facets[name])),
      ),
      h(
        "div",
        { class: "tally" },
        h(
          "p",
          { class: "total", tabindex: -1 },
          total ? words.count("count.works", total) : words.text("widget.nothing"),
        ),
        this.link(`search?${changed(this.#search, { page: "" })}`, words.text("widget.open")),
      ),
      understood &&
        h(
          "p",
          {},
          ...understood.changes.map(
            (change) => `${words.text(`widget.understood.${change}`, understood.q)} `,
          ),
          button(words.text("widget.exactly"), () => this.#change({ match: "all" }, ".total")),
        ),
      didYouMean &&
        h(
          "p",
          {},
          words.text("widget.did-you-mean"),
          " ",
          button(didYouMean, () => respell(didYouMean)),
        ),
      total && h("ol", { class: "hits" }, ...works.map((work) => this.#hit(work))),
      (page > 1 || next) &&
        h(
          "div",
          { class: "pages" },
          page > 1 &&
            button(words.text("pages.previous"), () => this.#change({ page: page - 1 }, ".total")),
          next &&
            button(words.text("pages.next"), () => this.#change({ page: page + 1 }, ".total")),
        ),
    ];
  }

  /**
   * @param {string} name
   * @param {import("./api.js").FacetValue[]} values
   */
  #facet(name, values) {
    const chosen = this.#search.get(name);
    // Subjects are counted within the chosen one, so the counts would not hold for a change of subject.
    const offered =
      chosen && name === "subject" ? values.filter((value) => value.selected) : values;
    if (!offered.length && !chosen) return false;
    const label = this.words.text(name);
    const select = h(
      "select",
      { name, "aria-label": label, class: chosen ? "chosen" : "" },
      h("option", { value: "" }, chosen ? this.words.text("widget.any") : label),
      ...offered.map(({ value, label, count, selected }) =>
        h(
          "option",
          { value, selected: selected && "" },
          `${label} (${count.toLocaleString(this.words.tag)})`,
        ),
      ),
    );
    select.onchange = () => this.#change({ [name]: select.value }, `[name=${name}]`);
    return select;
  }

  /** @param {import("./api.js").Hit} work */
  #hit(work) {
    const { words } = this;
    const [reason] = work.reasons;
    const editions = work.editionCount > 1 && words.count("count.editions", work.editionCount);
    return h(
      "li",
      {},
      cover(work),
      h(
        "div",
        {},
        h("p", { class: "title" }, this.link(work.url, work.readerTitle, this.#search)),
        h("p", {}, dotted(work.creators.map(({ name }) => name).join(", "), words.year(work.year))),
        reason && h("p", { class: "muted" }, `${reason.kind.label}: ${reason.text}`),
        h(
          "p",
          { class: "muted" },
          dotted(work.formats.map(({ label }) => label).join(", "), editions),
        ),
        this.statusLine(work.availability),
      ),
    );
  }
}

/**
 * @param {string} text
 * @param {() => void} action
 */
function button(text, action) {
  return Object.assign(h("button", { type: "button" }, text), { onclick: action });
}
