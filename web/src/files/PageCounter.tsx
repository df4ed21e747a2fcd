import { useEffect, useState, type RefObject } from "react";
import { t } from "../i18n/translate";

/** The page of which most is in view, both in the viewer and in the window. */
function pageInView(viewer: HTMLElement) {
  const box = viewer.getBoundingClientRect();
  const top = Math.max(box.top, 0);
  const bottom = Math.min(box.bottom, innerHeight);
  let best: { number: number; height: number } | undefined;
  for (const page of viewer.querySelectorAll<HTMLElement>("[data-page]")) {
    const rect = page.getBoundingClientRect();
    if (rect.top > bottom) break;
    const height = Math.round(Math.min(rect.bottom, bottom) - Math.max(rect.top, top));
    if (height > (best?.height ?? 0)) best = { number: Number(page.dataset.page), height };
  }
  return best?.number;
}

/** Says "2 of 4", and follows the scrolling. */
export function PageCounter({ viewer, count }: { viewer: RefObject<HTMLElement | null>; count: number }) {
  const [number, setNumber] = useState(1);
  useEffect(() => {
    const element = viewer.current;
    if (!element) return;
    const update = () => setNumber((last) => pageInView(element) ?? last);
    const observer = new ResizeObserver(update);
    for (const child of element.children) observer.observe(child);
    window.addEventListener("scroll", update, { capture: true, passive: true });
    return () => {
      observer.disconnect();
      window.removeEventListener("scroll", update, { capture: true });
    };
  }, [viewer]);
  return <span className="page-counter">{t("{number} of {count}", { number, count })}</span>;
}
