import type { Area } from "./fields";

const minSize = 0.012;

const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value));

export function areaStyle({ x, y, width, height }: Area) {
  return { left: `${x * 100}%`, top: `${y * 100}%`, width: `${width * 100}%`, height: `${height * 100}%` };
}

/** Distances are fractions of the page. The area stays on it. */
export function moveArea(area: Area, right: number, down: number): Area {
  return { ...area, x: clamp(area.x + right, 0, 1 - area.width), y: clamp(area.y + down, 0, 1 - area.height) };
}

export function resizeArea(area: Area, right: number, down: number): Area {
  const width = Math.min(Math.max(area.width + right, minSize), 1 - area.x);
  const height = Math.min(Math.max(area.height + down, minSize), 1 - area.y);
  return { ...area, width, height };
}

/** The area that a rectangle of the screen covers, on the viewer's page that is nearest to its middle. */
export function areaAt(viewer: Element, box: DOMRect): Area | undefined {
  const pages = [...viewer.querySelectorAll(".page-frame")].map((frame) => frame.getBoundingClientRect());
  const middle = box.top + box.height / 2;
  const below = pages.findIndex(({ bottom }) => bottom >= middle);
  const index = below < 0 ? pages.length - 1 : below;
  const page = pages[index];
  if (!page?.height) return undefined;

  const width = Math.min(box.width / page.width, 1);
  const height = Math.min(box.height / page.height, 1);
  const corner = { page: index + 1, x: 0, y: 0, width, height };
  return moveArea(corner, (box.left - page.left) / page.width, (box.top - page.top) / page.height);
}

/** A new area in the middle of what the viewer shows, clear of the others. Its size is in page widths. */
export function areaInView(viewer: Element, [width, height]: [number, number], others: Area[]) {
  const pageWidth = viewer.querySelector(".page-frame")?.clientWidth;
  const view = viewer.querySelector(".viewer-scroll")?.getBoundingClientRect();
  if (!pageWidth || !view) return undefined;
  const box = new DOMRect(0, 0, width * pageWidth, height * pageWidth);
  box.x = view.left + (view.width - box.width) / 2;
  box.y = view.top + (view.height - box.height) / 2;

  let area = areaAt(viewer, box);
  for (const other of others.toSorted((a, b) => a.y - b.y)) {
    if (area && overlap(area, other)) area = moveArea(area, 0, other.y + other.height + minSize - area.y);
  }
  return area;
}

function overlap(a: Area, b: Area) {
  const sharesColumns = a.x < b.x + b.width && b.x < a.x + a.width;
  const sharesRows = a.y < b.y + b.height && b.y < a.y + a.height;
  return a.page === b.page && sharesColumns && sharesRows;
}

/** Brings an area to the middle of its viewer, and leaves the window where it is. */
export function centerInViewer(element: Element | null) {
  const viewer = element?.closest(".viewer-scroll");
  if (!element || !viewer) return;
  const box = element.getBoundingClientRect();
  const view = viewer.getBoundingClientRect();
  viewer.scrollBy({
    left: box.left - view.left - Math.max(0, view.width - box.width) / 2,
    top: box.top - view.top - Math.max(0, view.height - box.height) / 2,
  });
}
