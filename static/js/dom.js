// Typed access to the page.

/**
 * Returns the element that the page is known to have.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [root]
 * @returns {T}
 */
export function find(selector, type, root = document) {
  const found = root.querySelector(selector);
  if (!(found instanceof type)) {
    throw new Error(`the page has no ${type.name} at ${selector}`);
  }
  return found;
}

/**
 * Returns the elements of one type that match.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [root]
 * @returns {T[]}
 */
export function findAll(selector, type, root = document) {
  return [...root.querySelectorAll(selector)].flatMap((found) => (found instanceof type ? [found] : []));
}

/**
 * Makes an element. A prop is set as a property where the element has one of
 * that name, and otherwise as an attribute. Strings among the children are text.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, unknown>} [props]
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function element(tag, props = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(props)) {
    if (value !== undefined && !(name in made && Reflect.set(made, name, value))) {
      made.setAttribute(name, String(value));
    }
  }
  made.append(...children);
  return made;
}

/**
 * Returns the JSON that the server put in the page.
 * @param {string} id
 * @returns {any}
 */
export function pageData(id) {
  return JSON.parse(find(`#${id}`, HTMLScriptElement).text);
}

/**
 * Shows a short message for a while.
 * @param {string} text
 */
export function toast(text) {
  const note = element("p", {}, text);
  find("#toasts", HTMLElement).append(note);
  setTimeout(() => note.remove(), 3000 + 40 * text.length);
}

/**
 * Keeps a message for the page that is about to be loaded.
 * @param {string} text
 */
export function toastOnNextPage(text) {
  sessionStorage.setItem("toast", text);
}

/** Shows the message that the last page left, if any. */
export function showKeptToast() {
  const text = sessionStorage.getItem("toast");
  if (text) {
    sessionStorage.removeItem("toast");
    toast(text);
  }
}

/**
 * Rewrites the moments under root in the reader's time zone.
 * @param {ParentNode} root
 */
export function localiseTimes(root) {
  const full = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
  const clock = new Intl.DateTimeFormat(undefined, { timeStyle: "short" });
  for (const time of findAll("time[data-local]", HTMLTimeElement, root)) {
    const date = new Date(time.dateTime);
    const today = date.toDateString() === new Date().toDateString();
    time.textContent = today ? `today, ${clock.format(date)}` : full.format(date);
  }
}

/** Returns this page as the server would show it now. */
export async function fetchPageAgain() {
  const response = await fetch(location.href, { headers: { Accept: "text/html" } });
  if (!response.ok || response.redirected) {
    throw new Error(`the page cannot be loaded again (status ${response.status})`);
  }
  return new DOMParser().parseFromString(await response.text(), "text/html");
}
