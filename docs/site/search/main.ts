/** Fills TypeDoc's search dialog from our index. TypeDoc's script still opens the dialog and moves through the list. */
import { byId, element } from "../dom.js";
import { searchIn, type Entry } from "./rank.js";

/** The build supplies it. */
declare const ENTRIES: Entry[];

function optionOf({ name, owner, url, text, symbol }: Entry, i: number): HTMLElement {
  const place = Object.assign(element("span", owner && owner + (symbol ? "." : " › ")), {
    className: "parent",
  });
  const link = element("a", element("span", place, name), element("small", text.slice(0, 160)));
  Object.assign(link, { href: document.documentElement.dataset.base + url, tabIndex: -1 });
  return Object.assign(element("li", link), {
    id: `hit-${i}`,
    role: "option",
    ariaSelected: String(i === 0),
  });
}

function connect(): void {
  const input = byId("tsd-search-input") as HTMLInputElement;
  const list = byId("tsd-search-results");
  let search: ((query: string) => Entry[]) | undefined;

  function show(): void {
    const query = input.value.trim();
    const hits = query ? (search ??= searchIn(ENTRIES))(query) : [];
    list.replaceChildren(...hits.map(optionOf));
    input.setAttribute("aria-activedescendant", list.firstElementChild?.id ?? "");
    byId("tsd-search-status").textContent = query && hits.length === 0 ? `Nothing found for “${query}”` : "";
  }

  input.addEventListener("input", show);
  // TypeDoc's listener opens the selected hit after this one has run. Moving the caret leaves none selected.
  input.addEventListener(
    "keydown",
    ({ key }) => key === "Enter" && !input.getAttribute("aria-activedescendant") && show(),
    { capture: true },
  );
  // A hit on the page that is open loads nothing.
  list.addEventListener("click", () => (byId("tsd-search") as HTMLDialogElement).close());
  show();
}

if (document.readyState === "loading") addEventListener("DOMContentLoaded", connect);
else connect();
