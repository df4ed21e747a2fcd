import { useEffect, useRef, useState, type KeyboardEvent, type PointerEvent } from "react";
import { t } from "../i18n/translate";
import { areaAt, areaStyle, moveArea, resizeArea } from "./areas";
import type { Area } from "./fields";

const keyStep = 0.005;
/** In pixels. A hand that shakes less than this has clicked, not dragged. */
const dragThreshold = 3;

const arrows: Record<string, [right: number, down: number]> = {
  ArrowLeft: [-keyStep, 0],
  ArrowRight: [keyStep, 0],
  ArrowUp: [0, -keyStep],
  ArrowDown: [0, keyStep],
};

interface Props {
  area: Area;
  label: string;
  color: number;
  instructionsId: string;
  isSelected: boolean;
  /** The area takes the focus whenever this is a new object. */
  focusRequest: object | undefined;
  onSelect: () => void;
  onChange: (area: Area) => void;
  onDelete: () => void;
}

/** Where the pointer took hold, in fractions of the page, so that scrolling during a drag does no harm. */
interface Grip {
  x: number;
  y: number;
  isResizing: boolean;
}

export function EditableArea(props: Props) {
  const { area, label, color, instructionsId, isSelected, focusRequest, onSelect, onChange, onDelete } = props;
  const element = useRef<HTMLButtonElement>(null);
  const grip = useRef<Grip>(null);
  const [dragged, setDragged] = useState<Area>();

  useEffect(() => {
    if (focusRequest) element.current?.focus();
  }, [focusRequest]);

  function locate({ currentTarget, clientX, clientY }: PointerEvent) {
    const page = (currentTarget.closest(".page-frame") ?? currentTarget).getBoundingClientRect();
    return { x: (clientX - page.left) / page.width, y: (clientY - page.top) / page.height, page };
  }

  function takeHold(event: PointerEvent) {
    if (event.button !== 0 || !event.isPrimary) return;
    const { x, y } = locate(event);
    const isResizing = event.target instanceof Element && event.target.matches(".area-handle");
    grip.current = { x, y, isResizing };
    event.currentTarget.setPointerCapture(event.pointerId);
    onSelect();
  }

  /** While it is moved the area may leave its page, on the way to another. */
  function follow(event: PointerEvent): Area | undefined {
    if (!grip.current || !event.isPrimary) return undefined;
    const { x, y, page } = locate(event);
    const right = x - grip.current.x;
    const down = y - grip.current.y;
    if (!dragged && Math.hypot(right * page.width, down * page.height) < dragThreshold) return undefined;
    if (grip.current.isResizing) return resizeArea(area, right, down);
    return { ...moveArea(area, right, 0), y: area.y + down };
  }

  function drag(event: PointerEvent) {
    const next = follow(event);
    if (next) setDragged(next);
  }

  function drop(event: PointerEvent) {
    const last = follow(event);
    const viewer = event.currentTarget.closest(".viewer");
    if (!last || !viewer) return;
    const { page } = locate(event);
    const left = page.left + last.x * page.width;
    const top = page.top + last.y * page.height;
    onChange(areaAt(viewer, new DOMRect(left, top, last.width * page.width, last.height * page.height)) ?? area);
  }

  function letGo() {
    grip.current = null;
    setDragged(undefined);
  }

  function onKeyDown(event: KeyboardEvent) {
    const arrow = arrows[event.key];
    if (arrow) {
      onChange(event.shiftKey ? resizeArea(area, ...arrow) : moveArea(area, ...arrow));
      requestAnimationFrame(() => element.current?.scrollIntoView({ block: "nearest", inline: "nearest" }));
    } else if (event.key === "PageUp" || event.key === "PageDown") {
      onChange({ ...area, page: area.page + (event.key === "PageUp" ? -1 : 1) });
    } else if (event.key === "Delete" || event.key === "Backspace") {
      onDelete();
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <button
      ref={element}
      type="button"
      className="area editable"
      style={areaStyle(dragged ?? area)}
      data-color={color}
      aria-label={t("{name}, page {number}", { name: label, number: area.page })}
      aria-describedby={instructionsId}
      aria-current={isSelected}
      onFocus={onSelect}
      onKeyDown={onKeyDown}
      onPointerDown={takeHold}
      onPointerMove={drag}
      onPointerUp={drop}
      onLostPointerCapture={letGo}
    >
      <span className="area-content">
        <span>{label}</span>
      </span>
      {isSelected && <span className="area-handle" />}
    </button>
  );
}
