/** Finds entries by what people type: words, a name as Python or TypeScript spells it, or a piece of a call. */
import MiniSearch, { type SearchOptions } from "minisearch";

export interface Entry {
  /** A name of the reference, or a heading. */
  name: string;
  /** The class, module or page that it is in. */
  owner: string;
  url: string;
  text: string;
  weight: number;
  symbol?: true;
}

const SHOWN = 12;
/** All of the words, else all with a slip of the finger, else any. */
const ATTEMPTS: SearchOptions[] = [{ combineWith: "AND" }, { combineWith: "AND", fuzzy: 0.25 }, {}];
/** What comes before a name in a call, and says nothing of where it is documented. */
const RECEIVER = /\b(?:(?:np|numpy)\.(?:random\.)?|rng\.|new )(?=\w)/g;

/** `default_rng` and `defaultRng` are one term. */
const termOf = (word: string): string => word.replaceAll("_", "").toLowerCase();
const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+/gu) ?? [];

const joined = (text: string): string => termOf(wordsOf(text).join(""));

/** 2 if `typed` is the entry's name, with its owner's or without; 1 if the name starts with it; else 0. */
function fitOf({ name, owner }: Entry, typed: string): number {
  if (typed === joined(name) || typed === joined(owner.replace("nprand/", "") + name)) return 2;
  return Number(joined(name).startsWith(typed));
}

export function searchIn(entries: readonly Entry[]): (query: string) => Entry[] {
  const index = new MiniSearch({
    fields: ["name", "owner", "text"],
    tokenize: wordsOf,
    processTerm: (word) =>
      [...new Set([word, ...word.split(/_|(?<=[a-z])(?=[A-Z])/)].map(termOf))].filter(Boolean),
    searchOptions: { processTerm: termOf, boost: { name: 4 }, prefix: (term) => term.length > 1 },
  });
  index.addAll(entries.map((entry, id) => ({ id, ...entry })));

  return (typed) => {
    const query = typed.replace(RECEIVER, "").replace(/(?<=\w)\(.*/, "");
    const hits =
      ATTEMPTS.map((options) => index.search(query, options)).find((hits) => hits.length > 0) ?? [];
    return hits
      .map(({ id, score }) => {
        const entry = entries[id];
        const fit = fitOf(entry, joined(query));
        // Two classes' texts for one name would otherwise decide their order.
        return { entry, fit, score: entry.weight * (fit > 0 ? 1 : score) };
      })
      .sort((a, b) => b.fit - a.fit || b.score - a.score)
      .slice(0, SHOWN)
      .map(({ entry }) => entry);
  };
}
