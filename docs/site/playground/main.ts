/** Connects the address, the form, the worker and the results. */
import { callOf, type Call } from "./call.js";
import { byId } from "../dom.js";
import { showError, writeForm } from "./form.js";
import { runOf } from "./gpu.js";
import { PAGE } from "./page.js";
import { drawChart, showBusy, showReply } from "./results.js";
import { cancel, retire, run } from "./runner.js";
import { fromAddress, toAddress, withField, type Settings } from "./settings.js";
import type { Reply } from "./worker.js";

const TYPING_PAUSE_MS = 250;

/** @returns What stops it, when the reader leaves the page. */
export function mount(root: HTMLElement): () => void {
  root.innerHTML = PAGE;
  const form = root.querySelector("form")!;
  const { pathname } = location;
  let chosen: Settings;
  let pause: ReturnType<typeof setTimeout> | undefined;
  /** Whether the newest entry of the history has shown no values, as when half typed. Back should not stop there. */
  let provisional = false;

  function draw(notes: string[] = []): void {
    clearTimeout(pause);
    showBusy();
    const { settings } = runOf(chosen);
    let call: Call | undefined;
    const show = (reply: Reply): void => {
      if ("sample" in reply) provisional = false;
      showReply(call, reply, call?.remark ? [...notes, call.remark] : notes);
      showError(form, "error" in reply ? reply.error : undefined);
    };
    try {
      call = callOf(settings);
    } catch (error) {
      cancel();
      return show({ error: (error as Error).message, warnings: [] });
    }
    run({ call, gpu: settings.gpu }, show);
  }

  /** Draws after a change in the form, which Back can undo. */
  function commit(): void {
    const address = toAddress(chosen);
    if (address !== location.search) {
      // On Back, VitePress scrolls to where the entry says, and ignores an entry with no state.
      const state = { scrollPosition: scrollY };
      history.replaceState(state, "");
      history[provisional ? "replaceState" : "pushState"](state, "", address);
      provisional = true;
    }
    draw();
  }

  function followAddress(): void {
    const { settings, ignored } = fromAddress(location.search);
    chosen = settings;
    provisional = false;
    history.replaceState(history.state, "", toAddress(chosen) + location.hash);
    writeForm(form, chosen);
    draw(ignored.length > 0 ? [`Ignored in the address: ${ignored.join(", ")}`] : []);
  }

  form.addEventListener("input", ({ target }) => {
    const { name, type, value, checked } = target as HTMLInputElement;
    chosen = type === "checkbox" ? { ...chosen, gpu: checked } : withField(chosen, name, value);
    if (type !== "text") writeForm(form, chosen);
    clearTimeout(pause);
    cancel();
    showBusy();
    pause = setTimeout(commit, type === "text" ? TYPING_PAUSE_MS : TYPING_PAUSE_MS / 5);
  });

  form.addEventListener("keydown", ({ key, target }) => {
    if (key === "Enter" && target instanceof HTMLInputElement) commit();
  });

  byId("new-seed").addEventListener("click", () => {
    chosen = withField(chosen, "seed", String(crypto.getRandomValues(new Uint32Array(1))[0]));
    writeForm(form, chosen);
    commit();
  });

  for (const button of root.querySelectorAll<HTMLElement>("[data-copy]")) {
    button.addEventListener("click", async () => {
      const code = byId(button.dataset.copy!);
      try {
        await navigator.clipboard.writeText(code.textContent!);
        button.textContent = "Copied";
        setTimeout(() => (button.textContent = "Copy"), 1500);
      } catch {
        // Only a secure page has a clipboard.
        getSelection()?.selectAllChildren(code);
      }
    });
  }

  // A link to a heading changes the address too, and so does leaving the page.
  function onNavigation(): void {
    if (location.pathname === pathname && location.search !== toAddress(chosen)) followAddress();
  }

  const listening = new AbortController();
  addEventListener("resize", drawChart, { signal: listening.signal });
  addEventListener("popstate", onNavigation, { signal: listening.signal });
  root.addEventListener("routechange", onNavigation);
  followAddress();

  return () => {
    listening.abort();
    clearTimeout(pause);
    retire();
  };
}
