/** What the benchmark uses of `browsers.js`: the command that starts each browser, without the page's address. */
export function chromium(profile: string): string[];
export function firefox(profile: string, port: number): string[];
