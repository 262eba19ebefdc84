/** Rewrites WGSL as a compiler or a GPU may treat it, and as the software adapters happen not to. */

/** A token, or what lies between round brackets. */
type Item = string | Item[];

function parse(code: string): Item[] {
  const stack: Item[][] = [[]];
  const tokens =
    /bitcast<(?:vec\d<\w+>|\w+)>|vec\d<\w+>|0x[\da-f]+p-?\d+f|\d[\d.]*e-?\d+|[\w.]+|[<>=!*+\-/%&|^]+|\S/g;
  for (const token of code.replace(/\/\/.*/g, "").match(tokens)!) {
    if (token === "(") stack.push([]);
    else if (token === ")") stack.at(-2)!.push(stack.pop()!);
    else stack.at(-1)!.push(token);
  }
  return stack[0];
}

const print = (items: Item[]): string =>
  items.map((item) => (Array.isArray(item) ? `(${print(item)})` : item)).join(" ");

const isOperand = (item: Item | undefined) =>
  Array.isArray(item) || (/^[\w.]/.test(item ?? "") && item !== "return");

/** The factors of the product that starts at `from`, and where it ends. Brackets and `named` products are opened. */
function productAt(items: Item[], from: number, named: Map<string, Item[][]>): [Item[][], number] {
  const factors: Item[][] = [];
  for (let at = from; ; at++) {
    const start = at;
    while (isOperand(items[at])) at++;
    const factor = items.slice(start, at);
    const [only] = factor;
    const [inner, end] = Array.isArray(only) && isOperand(only[0]) ? productAt(only, 0, named) : [[], -1];
    if (factor.length === 1 && end === only.length) factors.push(...inner);
    else factors.push(...((factor.length === 1 && named.get(only as string)) || [factor]));
    if (items[at] !== "*" || !isOperand(items[at + 1])) return [factors, at];
  }
}

type Order = (factors: Item[][]) => Item[][];

function regroupItems(items: Item[], order: Order, named: Map<string, Item[][]>): Item[] {
  const result: Item[] = [];
  const inside = (item: Item) => (Array.isArray(item) ? regroupItems(item, order, named) : item);
  for (let at = 0; at < items.length;) {
    if (items[at] === "fn") named = new Map();
    const [factors, end] = isOperand(items[at]) ? productAt(items, at, named) : [[], at + 1];
    const isProduct =
      items.slice(at, end).includes("*") && !["/", "%", "]"].includes(items[at - 1] as string);
    if (isProduct && factors.length > 1 && items[end] !== "[") {
      // A compiler sees through a name, too. A call may move the stream, so it is not repeated.
      const isPure = factors.every((factor) => factor.length === 1);
      if (items[at - 3] === "let" && items[end] === ";" && isPure)
        named.set(items[at - 2] as string, factors);
      result.push(order(factors).flatMap((factor, i) => [...(i ? ["*"] : []), ...factor.map(inside)]));
    } else {
      result.push(...items.slice(at, end).map(inside));
    }
    at = end;
  }
  return result;
}

const byText: Order = (factors) => factors.toSorted((a, b) => (print(a) < print(b) ? -1 : 1));

/** Each multiplies equal factors together, as a compiler that looks for common terms would. */
export const ORDERS: Record<string, Order> = {
  ascending: byText,
  descending: (factors) => byText(factors).reverse(),
};

/** Multiplies the factors of every product in another order. */
export const regroup = (code: string, order: Order) => print(regroupItems(parse(code), order, new Map()));

/**
 * Gives log and exp the greatest errors that WGSL allows, in one direction: for log 2^-21 between 1/2 and 2 and else 3
 * last places, and for exp 3 + 2|x| last places. They come on top of the adapter's own.
 */
export function blunt(code: string, sign: 1 | -1): string {
  return `${code.replace(/\b(log|exp) ?\(/g, "blunt_$1(")}
    fn nudge(x: f32, places: f32) -> f32 {
      let bits = bitcast<i32>(x);
      return select(x, bitcast<f32>(bits + ${sign} * sign(bits) * i32(places)), abs(x) > 2e-38 && abs(x) < 3.39e38);
    }
    fn blunt_log(x: f32) -> f32 {
      return select(nudge(log(x), 3.0), log(x) + ${sign} * 0x1p-21f, x >= 0.5 && x <= 2.0);
    }
    fn blunt_exp(x: f32) -> f32 {
      return nudge(exp(x), 3.0 + 2.0 * abs(x));
    }`;
}
