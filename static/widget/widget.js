import { changed, home, Refusal, request } from "./api.js";
import { bundled } from "./bundled.js";
import { fill, h } from "./dom.js";
import { Words } from "./words.js";

// Unlike a style element, a constructed sheet needs no leave from the host's security policy.
const sheet = new CSSStyleSheet();
sheet.replaceSync(bundled.styles);

/** What the widgets share: options, language, links, requests and what to say when those fail. */
export class Widget extends HTMLElement {
  static observedAttributes =
    "search branch audience size heading work isbn theme accent lang new-tab no-suggestions".split(
      " ",
    );

  root = h("div", {});
  words = new Words([]);
  #loading = new AbortController();
  #due = false;

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.root);
  }

  connectedCallback() {
    this.attributeChangedCallback();
  }

  disconnectedCallback() {
    this.#loading.abort();
  }

  attributeChangedCallback() {
    if (this.#due) return;
    this.#due = true;
    queueMicrotask(() => {
      this.#due = false;
      if (this.isConnected) this.#start();
    });
  }

  #start() {
    const { root } = this;
    this.words = new Words([
      this.closest("[lang]")?.getAttribute("lang") ?? "",
      ...navigator.languages,
    ]);
    root.className = "widget";
    root.lang = this.words.tag;
    root.dir = this.words.text("direction");
    root.dataset.theme = this.option("theme");
    const accent = this.option("accent");
    root.toggleAttribute("data-accent", CSS.supports("color", accent));
    root.style.setProperty("--chosen", accent);
    this.draw();
  }

  /** Fills the root. */
  draw() {}

  /** @param {string} name */
  option(name) {
    return this.getAttribute(name)?.trim() ?? "";
  }

  /** @param {number} usual */
  size(usual) {
    const size = parseInt(this.option("size"));
    return size > 0 ? Math.min(size, 100) : usual;
  }

  /** The saved search, which is an address, a query string or words, within the branch and audience. */
  scope(usual = "") {
    const search = this.option("search") || usual;
    const saved = new URLSearchParams(
      search.includes("=")
        ? search.replace(/^[^=]*\?|#.*/g, "")
        : { q: search.replace(/^https?:\/\/.*/, "") },
    );
    for (const name of ["branch", "audience"]) {
      if (this.option(name)) saved.set(name, this.option(name));
    }
    return changed(saved, { q: saved.get("q"), page: "", size: "", list: "", lang: "" });
  }

  /**
   * @param {string} path
   * @param {URLSearchParams} parameters
   * @param {AbortSignal} signal
   */
  get(path, parameters, signal) {
    return request(path, changed(parameters, { lang: this.words.tag }), signal);
  }

  /**
   * Fills a part with what a task gives, or with why it failed. A later task takes over from this one.
   * @param {HTMLElement} part
   * @param {(signal: AbortSignal) => Promise<import("./dom.js").Child[]>} task
   */
  async load(part, task) {
    this.#loading.abort();
    const { signal } = (this.#loading = new AbortController());
    part.ariaBusy = "true";
    if (!part.firstChild)
      fill(part, h("p", { class: "message" }, this.words.text("widget.loading")));
    const children = await task(signal).catch((failure) => [this.#explain(failure)]);
    if (signal.aborted) return false;
    fill(part, ...children).ariaBusy = null;
    return true;
  }

  /** @param {unknown} failure */
  #explain(failure) {
    const { status, message } = failure instanceof Refusal ? failure : { status: 0, message: "" };
    const text =
      status === 400 ? message : this.words.text(status === 404 ? "widget.missing" : "widget.away");
    return h(
      "p",
      { class: "message", role: "status" },
      text,
      " ",
      this.link(home.href, this.words.text("widget.open")),
    );
  }

  /**
   * A link into the catalogue, which keeps the filters of a search that tell editions apart.
   * @param {string} url
   * @param {string} text
   * @param {URLSearchParams} [search]
   */
  link(url, text, search) {
    const address = new URL(url, home);
    search?.forEach((value, name) => {
      if (
        bundled.editionFacets.includes(name.replace(/^not-/, "")) ||
        name.startsWith("published-")
      )
        address.searchParams.append(name, value);
    });
    if (this.option("lang")) address.searchParams.set("lang", this.words.tag);
    const away = this.hasAttribute("new-tab") && {
      target: "_blank",
      rel: "noopener",
      title: this.words.text("widget.new-tab"),
    };
    return h("a", { href: address.href, dir: "auto", ...away }, text);
  }

  /** @param {import("./api.js").Availability} availability */
  statusLine({ items, onShelf, unknown, online, label }) {
    const tone = onShelf ? "good" : items && !unknown ? "wait" : "";
    return h(
      "p",
      { class: "statuses" },
      label && h("span", { class: `status ${tone}` }, label),
      online && h("span", { class: "status good" }, this.words.text("availability.online")),
    );
  }
}
