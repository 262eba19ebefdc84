/**
 * Settings for VitePress's search, so that it finds a name as Python or TypeScript spells it.
 *
 * Each entry of the reference has names, such as `np.random.normal`, and no two entries share one. A name is one term of
 * the index, marked with `@name:`, and the whole of a query is looked up as one. That outweighs any match of words.
 */
import type { DefaultTheme } from "vitepress";

/** VitePress sends these functions to the browser as text, so each must use nothing outside itself. */
const QUERY = {
  tokenize: (query: string): string[] => {
    const call = query
      .replace(/^\s*(new|await) /, "")
      .replace(/\bnumpy\./, "np.")
      .replace(/(?<=\w)\(.*?(\)(?=\.)|$)/g, "");
    return [`@name:${call.replace(/\s/g, "")}`, ...(call.match(/[\p{L}\p{N}_]+/gu) ?? [])];
  },
  /** `default_rng` is `defaultRng`, but `normal_` is not `normal`. */
  processTerm: (term: string): string => term.replace(/_(?=.)/g, "").toLowerCase(),
  prefix: (term: string): boolean => term.replace("@name:", "").length > 1,
  fuzzy: (term: string): number => (term.replace("@name:", "").length > 4 ? 1 : 0),
  boost: { names: 1000, title: 4, text: 2, titles: 1 },
  /** `DirichletOptions` only repeats the parameters of `dirichlet`. */
  boostDocument: (address: string): number => (address.includes("Options.html") ? 0.2 : 1),
  // By default a long list of names would count for less than a short one.
  bm25: { k: 1.2, b: 0.3, d: 0.5 },
};

/** @param names - By the address of their entry, from `reference/` on. */
export function searchOptions(names: Record<string, string[]>): DefaultTheme.LocalSearchOptions {
  function namesOf({ id, titles }: { id: string; titles: string[] }): string[] {
    const address = titles.length === 0 ? id.split("#")[0] : id;
    const inReference = /\/reference\/.*/.exec(address)?.[0];
    // A page of the manual goes by its file's name, such as `gpu`.
    return inReference ? (names[inReference] ?? []) : (/[\w-]+(?=\.html$)/.exec(address) ?? []);
  }

  return {
    detailedView: false,
    miniSearch: {
      options: {
        fields: ["title", "titles", "text", "names"],
        extractField: (section, field) => (field === "names" ? namesOf(section).join(" ") : section[field]),
        tokenize: (text, field) =>
          field === "names"
            ? (text.match(/\S+/g) ?? []).map((name) => `@name:${name}`)
            : (text.match(/[\p{L}\p{N}_]+/gu) ?? []).flatMap((word) => [
                ...new Set([word, ...word.split(/_|(?<=[a-z])(?=[A-Z])/)]),
              ]),
        processTerm: QUERY.processTerm,
      } as NonNullable<DefaultTheme.LocalSearchOptions["miniSearch"]>["options"],
      searchOptions: QUERY,
    },
  };
}
