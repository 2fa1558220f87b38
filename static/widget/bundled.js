/**
 * The server puts the real values in place of this file.
 * @type {{styles: string, messages: Record<string, Record<string, string>>, facets: string[], editionFacets: string[]}}
 */
export const bundled = { styles: "", messages: {}, facets: [], editionFacets: [] };
