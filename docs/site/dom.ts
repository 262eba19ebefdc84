export function byId(id: string): HTMLElement {
  return document.getElementById(id)!;
}

/** A new element. Strings become text, never markup: they may come from the address. */
export function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}
