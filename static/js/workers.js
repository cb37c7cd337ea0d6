// Keeps the page of workers as the server shows it now.

import { fetchPageAgain, find, findAll, localiseTimes } from "./dom.js";

const REFRESH_MS = 2000;
const main = find("main", HTMLElement);

async function refresh() {
  const fresh = find("main", HTMLElement, await fetchPageAgain());
  localiseTimes(fresh);
  // A change would swallow a click, or drop what the reader has selected.
  if (fresh.isEqualNode(main) || main.querySelector(":active") || !getSelection()?.isCollapsed) {
    return;
  }
  const focused = main.querySelector("a:focus")?.getAttribute("href");
  main.replaceChildren(...fresh.childNodes);
  findAll("a", HTMLElement, main)
    .find((link) => link.getAttribute("href") === focused)
    ?.focus();
}

for (;;) {
  await new Promise((resume) => setTimeout(resume, REFRESH_MS));
  if (!document.hidden) {
    await refresh().catch(() => find("#stale", HTMLElement).removeAttribute("hidden"));
  }
}
