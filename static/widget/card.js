import { changed, Refusal } from "./api.js";
import { cover, dotted, fill, h } from "./dom.js";
import { Widget } from "./widget.js";

const COPIES = 3;

/** One work with its versions and its best copies. Given an ISBN, the copies are of that edition. */
export class Card extends Widget {
  draw() {
    const panel = h("div", { class: "panel" });
    fill(this.root, panel);
    this.load(panel, (signal) => this.#view(signal));
  }

  /** @param {AbortSignal} signal */
  async #find(signal) {
    const isbn = this.option("isbn");
    /** @type {import("./api.js").Manifestation | undefined} */
    const edition = isbn
      ? (await this.get("manifestations", new URLSearchParams({ isbn }), signal)).results[0]
      : undefined;
    const id = isbn ? edition?.embodies[0].workId : this.option("work").match(/\bw\d+\b/)?.[0];
    if (!id) throw new Refusal(404);
    const scope = this.scope();
    /** @type {[import("./api.js").Work & {expressions: import("./api.js").Expression[]}, import("./api.js").Holdings[]]} */
    const [work, holdings] = await Promise.all([
      this.get(`works/${id}`, scope, signal),
      edition
        ? this.get(`manifestations/${edition.id}/availability`, scope, signal).then((one) => [one])
        : this.get(`works/${id}/availability`, changed(scope, { size: COPIES }), signal).then(
            (page) => page.results,
          ),
    ]);
    return { work, holdings, own: edition?.embodies[0].expressionId };
  }

  /** @param {AbortSignal} signal */
  async #view(signal) {
    const { words } = this;
    const { work, holdings, own } = await this.#find(signal);
    const rank = (/** @type {import("./api.js").Expression} */ version) =>
      version.id === own ? 0 : version.availability.onShelf ? 1 : 2;
    const versions = [...work.expressions]
      .sort((one, other) => rank(one) - rank(other))
      .slice(0, this.size(3));
    const copies = holdings
      .flatMap(({ manifestation, items }) =>
        items.length
          ? items.map((item) => ({
              away: !isOnShelf(item),
              line: this.#copy(manifestation, item, work.expressions),
            }))
          : [{ away: !manifestation.availability.online, line: this.#edition(manifestation) }],
      )
      .sort((one, other) => Number(one.away) - Number(other.away))
      .map(({ line }) => line);
    return [
      h(
        "div",
        { class: "masthead" },
        cover(work),
        h(
          "div",
          {},
          h("h2", {}, this.link(work.url, work.readerTitle, this.scope())),
          h(
            "p",
            { class: "byline" },
            dotted(work.creators.map(({ name }) => name).join(", "), words.year(work.year)),
          ),
          work.editionCount > 1 &&
            h(
              "p",
              { class: "muted" },
              dotted(
                words.count("count.versions", work.expressionCount),
                words.count("count.editions", work.editionCount),
              ),
            ),
          work.summary && h("p", { class: "summary", dir: "auto" }, work.summary),
        ),
      ),
      h(
        "div",
        { class: "columns" },
        work.expressionCount > 1 &&
          versions.length &&
          listing(
            words.text("widget.versions"),
            versions.map((version) => this.#version(version)),
          ),
        listing(
          words.text("widget.copies"),
          copies.length
            ? copies.slice(0, COPIES)
            : [h("li", { class: "muted" }, words.text("availability.none"))],
        ),
      ),
    ];
  }

  /** @param {import("./api.js").Expression} version */
  #version({ languages, credits, revision, year, contentType, formats, availability, url }) {
    const name = dotted(
      languages.map(({ label }) => label).join(", "),
      credits
        .slice(0, 2)
        .map(({ name }) => name)
        .join(", ") || revision,
    );
    return h(
      "li",
      {},
      h("p", {}, this.link(url, name || contentType.label, this.scope())),
      h(
        "p",
        { class: "muted" },
        dotted(formats.map(({ label }) => label).join(", "), this.words.year(year)),
      ),
      this.statusLine(availability),
    );
  }

  /**
   * @param {import("./api.js").Manifestation} edition
   * @param {import("./api.js").Item} item
   * @param {import("./api.js").Expression[]} versions
   */
  #copy(edition, { status, due, branch, location, callNumber }, versions) {
    const version = versions.find(({ manifestationIds }) => manifestationIds.includes(edition.id));
    const { words } = this;
    const tone = isOnShelf({ status }) ? "good" : /^(on|in)-/.test(status.value) ? "wait" : "";
    return h(
      "li",
      {},
      h("p", {}, this.link(edition.url, dotted(branch, location) || this.#imprint(edition))),
      h(
        "p",
        { class: "muted" },
        dotted(callNumber, version?.languages[0]?.label, edition.formats[0]?.label),
      ),
      h(
        "p",
        { class: `status ${tone}` },
        dotted(status.label, due && words.text("widget.due", words.date(due))),
      ),
    );
  }

  /** @param {import("./api.js").Manifestation} edition */
  #edition(edition) {
    return h(
      "li",
      {},
      h("p", {}, this.link(edition.url, this.#imprint(edition))),
      this.statusLine(edition.availability),
    );
  }

  /** @param {import("./api.js").Manifestation} edition */
  #imprint({ publisher, date }) {
    return dotted(publisher, date) || this.words.text("widget.open");
  }
}

/**
 * @param {string} heading
 * @param {HTMLElement[]} lines
 */
function listing(heading, lines) {
  return h("div", {}, h("h3", {}, heading), h("ul", { class: "lines" }, ...lines));
}

/** @param {import("./api.js").Item} item */
function isOnShelf({ status }) {
  return status.value === "available" || status.value === "library-use-only";
}
