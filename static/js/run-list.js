// The list of runs: ticking, comparing, renaming, deleting, and keeping the rows
// of unfinished runs up to date.

import { api, ApiError } from "./api.js";
import { element, fetchPageAgain, find, findAll, localiseTimes } from "./dom.js";
import { attempt } from "./form.js";

const REFRESH_MS = 1500;
const storageKey = `ticked ${location.pathname}`;

/**
 * The titles of the ticked runs by id. They outlast sorting, filtering and paging.
 * @type {Map<string, string>}
 */
const ticked = new Map(JSON.parse(sessionStorage.getItem(storageKey) ?? "[]"));

function showTicks() {
  for (const box of findAll("#run-table [type=checkbox]", HTMLInputElement)) {
    box.checked = ticked.has(box.value);
    if (box.checked) {
      ticked.set(box.value, box.dataset.title ?? "");
    }
  }
  sessionStorage.setItem(storageKey, JSON.stringify([...ticked]));
  const compare = find("#compare", HTMLButtonElement);
  compare.disabled = ticked.size < 2;
  compare.classList.toggle("primary", !compare.disabled);
  find("#ticked-count", HTMLElement).textContent =
    ticked.size > 0 ? `${ticked.size} ticked` : "Tick two or more to compare";
  find("#untick", HTMLElement).hidden = find("#delete-ticked", HTMLElement).hidden = ticked.size === 0;
  find("#delete-runs ul", HTMLElement).replaceChildren(
    ...[...ticked.values()].map((title) => element("li", {}, title)),
  );
}

async function deleteTicked() {
  for (const id of ticked.keys()) {
    await api("DELETE", `/api/v1/runs/${id}`).catch((error) => {
      if (!(error instanceof ApiError && error.status === 404)) {
        throw error;
      }
    });
    ticked.delete(id);
    document.getElementById(`run-${id}`)?.remove();
    showTicks();
  }
  location.reload();
}

/** Replaces the rows of unfinished runs with what the server shows now. */
async function refresh() {
  const page = await fetchPageAgain();
  for (const row of findAll("tr[data-unfinished]", HTMLElement)) {
    const fresh = page.getElementById(row.id);
    if (fresh) {
      const controls = "a, input, [data-run]";
      const focused = findAll(controls, HTMLElement, row).findIndex((control) => control.matches(":focus"));
      row.replaceWith(fresh);
      localiseTimes(fresh);
      findAll(controls, HTMLElement, fresh)[focused]?.focus();
    } else {
      row.remove(); // it no longer belongs on this page of the list
    }
  }
  showTicks();
}

async function followUnfinished() {
  while (document.querySelector("tr[data-unfinished]")) {
    await new Promise((resume) => setTimeout(resume, REFRESH_MS));
    // Replacing a row under a pressed button would swallow the click.
    if (!document.hidden && !document.querySelector("tr :active")) {
      await refresh().catch(() => undefined); // the server may be restarting
    }
  }
}

/** @param {HTMLElement} list */
function start(list) {
  list.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLInputElement && target.type === "checkbox") {
      if (target.checked) {
        ticked.set(target.value, "");
      } else {
        ticked.delete(target.value);
      }
      showTicks();
    }
  });
  list.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLButtonElement && target.dataset.run) {
      find("#rename-run form", HTMLElement).dataset.api = `PATCH /api/v1/runs/${target.dataset.run}`;
      find("#rename-run input", HTMLInputElement).value = target.value;
    }
  });
  find("#untick", HTMLElement).addEventListener("click", () => {
    ticked.clear();
    showTicks();
  });
  find("#compare", HTMLElement).addEventListener("click", () => location.assign(`/compare?runs=${[...ticked.keys()]}`));
  const confirmation = find("#delete-runs form", HTMLFormElement);
  confirmation.addEventListener("submit", (event) => {
    event.preventDefault();
    void attempt(confirmation, deleteTicked);
  });
  addEventListener("pageshow", showTicks); // after the browser has restored its own idea of the ticks
  showTicks();
  void followUnfinished();
}

if (document.getElementById("compare")) {
  start(find("#runs", HTMLElement));
}
