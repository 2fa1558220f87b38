import { changed } from "./api.js";
import { cover, fill, h } from "./dom.js";
import { Widget } from "./widget.js";

/** A row of covers for a saved search or a reading list. */
export class Shelf extends Widget {
  draw() {
    const panel = h("div", { class: "panel" });
    fill(this.root, panel);
    this.load(panel, (signal) => this.#view(signal));
  }

  /** @param {AbortSignal} signal */
  async #view(signal) {
    const scope = this.scope("sort=added");
    const ids = scope.get("ids");
    const found = await (ids
      ? this.get("works", changed(scope, { size: this.size(100) }), signal)
      : this.get(
          "search",
          changed(scope, { size: this.size(12), facets: "false", titles: "reader" }),
          signal,
        ));
    /** @type {import("./api.js").Work[]} */
    const works = found.results ?? found.works;
    const heading = this.option("heading");
    const all = this.link(
      ids ? `list?${new URLSearchParams({ ids })}` : `search?${scope}`,
      this.words.text("widget.all"),
    );
    const books = works.map((work) =>
      h(
        "li",
        {},
        cover(work),
        h("p", { class: "title" }, this.link(work.url, work.readerTitle, scope)),
        h("p", { class: "muted" }, work.creators[0]?.name),
      ),
    );
    return [
      h("header", {}, heading && h("h2", { dir: "auto" }, heading), books.length && all),
      books.length
        ? h("ul", { class: "row" }, ...books)
        : h("p", { class: "message" }, this.words.text("widget.empty")),
    ];
  }
}
