import { bundled } from "./bundled.js";

/** The widgets' words in one language. */
export class Words {
  /** @param {string[]} wishes language tags, the most wanted first */
  constructor(wishes) {
    const offered = Object.keys(bundled.messages);
    const main = (/** @type {string} */ tag) =>
      tag
        .toLowerCase()
        .split(/[-_]/)[0]
        .replace(/^n[on]$/, "nb");
    const met = wishes.map(
      (wish) =>
        offered.find((tag) => tag === wish) ?? offered.find((tag) => main(tag) === main(wish)),
    );
    this.tag = met.find(Boolean) ?? offered[0];
  }

  /** @param {string} key */
  text(key, filling = "") {
    return bundled.messages[this.tag][key]?.replace("#", filling) ?? "";
  }

  /**
   * @param {string} key
   * @param {number} number
   */
  count(key, number) {
    const figure = number.toLocaleString(this.tag);
    return (
      this.text(`${key}.${new Intl.PluralRules(this.tag).select(number)}`, figure) ||
      this.text(`${key}.other`, figure)
    );
  }

  /** @param {number} [year] */
  year(year) {
    return year && year < 0 ? this.text("year.bc", String(-year)) : String(year ?? "");
  }

  /** @param {string} day as YYYY-MM-DD */
  date(day) {
    return new Date(day).toLocaleDateString(this.tag, { dateStyle: "medium", timeZone: "UTC" });
  }
}
