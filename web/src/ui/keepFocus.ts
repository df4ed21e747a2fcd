/** An element and what it stands in, innermost first. */
function lineageOf(element: HTMLElement) {
  const lineage: HTMLElement[] = [];
  for (let next: HTMLElement | null = element; next && next !== document.body; next = next.parentElement) {
    lineage.push(next);
  }
  return lineage;
}

function focusInPlace(element: HTMLElement) {
  if (element.tabIndex < 0 && !element.hasAttribute("tabindex")) {
    element.tabIndex = -1;
    element.addEventListener("blur", () => element.removeAttribute("tabindex"), { once: true });
  }
  element.focus({ preventScroll: true });
}

/**
 * When what has the focus leaves the page, as a form does once it is sent, a browser drops the focus and a screen reader
 * starts again at the top. This gives it to the nearest thing around that is still there.
 */
export function keepFocus() {
  let inPage: HTMLElement[] = [];
  let inDialog: HTMLElement[] = [];
  document.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    if (target.closest("dialog")) {
      inDialog = lineageOf(target);
    } else {
      inDialog = [];
      inPage = lineageOf(target);
    }
  });

  new MutationObserver(() => {
    const candidates = [...inDialog, ...inPage];
    const hasLeft = candidates[0]?.isConnected === false;
    if (!hasLeft || document.activeElement !== document.body || !document.hasFocus()) return;
    const survivor = candidates.find(({ isConnected }) => isConnected);
    // Where the whole screen has changed, reading starts at its content.
    const target = survivor?.closest("main, dialog, header") ? survivor : document.querySelector("main");
    if (target) focusInPlace(target);
  }).observe(document.body, { childList: true, subtree: true });
}
