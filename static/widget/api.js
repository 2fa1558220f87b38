/**
 * The parts of the API's shapes that the widgets use.
 * @typedef {{value: string, label: string}} Term
 * @typedef {{items: number, onShelf: number, unknown: number, online: boolean, label?: string}} Availability
 * @typedef {{name: string, dates?: string, url: string}} Entity
 * @typedef {{id: string, readerTitle: string, creators: Entity[], year?: number, formats: Term[], expressionCount: number,
 *   editionCount: number, summary?: string, availability: Availability, cover: {image?: string, design: string}, url: string}} Work
 * @typedef {{id: string, languages: Term[], credits: (Entity & {role: Term})[], revision?: string, year?: number, contentType: Term,
 *   formats: Term[], manifestationIds: string[], availability: Availability, url: string}} Expression
 * @typedef {{id: string, publisher?: string, date?: string, formats: Term[], availability: Availability, url: string, embodies: {workId: string, expressionId: string}[]}} Manifestation
 * @typedef {{status: Term, due?: string, branch?: string, location?: string, callNumber?: string}} Item
 * @typedef {{manifestation: Manifestation, items: Item[]}} Holdings
 * @typedef {Work & {manifestation: Manifestation, reasons: {kind: Term, text: string}[]}} Hit
 * @typedef {Term & {count: number, selected: boolean}} FacetValue
 * @typedef {{total: number, works: Hit[], facets: Record<string, FacetValue[]>, didYouMean?: string, understood?: {changes: string[], q: string}, next?: string, url: string}} Found
 */

const PATIENCE = 15000;

/** The catalogue is where this script came from, under whatever path. */
export const home = new URL(".", /** @type {HTMLScriptElement} */ (document.currentScript).src);

/** An answer that says the request was wrong, as against no answer. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} [detail]
   */
  constructor(status, detail) {
    super(detail);
    this.status = status;
  }
}

/**
 * @param {string} path
 * @param {URLSearchParams} parameters
 * @param {AbortSignal} signal
 */
export async function request(path, parameters, signal) {
  const response = await fetch(`${home}api/v1/${path}?${parameters}`, {
    credentials: "omit",
    signal: AbortSignal.any([signal, AbortSignal.timeout(PATIENCE)]),
  });
  const body = await response.json();
  if (!response.ok) throw new Refusal(response.status, body.detail);
  return body;
}

/**
 * A copy with some parameters set, or taken out where the value is empty.
 * @param {URLSearchParams} parameters
 * @param {Record<string, string | number | null>} changes
 */
export function changed(parameters, changes) {
  const copy = new URLSearchParams(parameters);
  for (const [name, value] of Object.entries(changes)) {
    if (value) copy.set(name, String(value));
    else copy.delete(name);
  }
  return copy;
}
