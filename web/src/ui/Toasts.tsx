import { CircleAlert, CircleCheck } from "lucide-react";
import { createStore, useStore } from "../store";

interface Toast {
  id: number;
  text: string;
  tone: "success" | "danger";
}

const maxToasts = 3;
const visibleMs = { success: 4_000, danger: 10_000 };

const toasts = createStore<Toast[]>([]);
let lastId = 0;

export function toast(text: string, tone: Toast["tone"] = "success") {
  lastId += 1;
  const id = lastId;
  toasts.set([...toasts.get(), { id, text, tone }].slice(-maxToasts));

  const dismiss = () => toasts.set(toasts.get().filter((shown) => shown.id !== id));
  setTimeout(dismiss, visibleMs[tone]);
}

export function Toasts() {
  return (
    <div className="toasts" aria-live="polite">
      {useStore(toasts).map(({ id, text, tone }) => (
        <p key={id} className={`toast ${tone}`}>
          {tone === "danger" ? <CircleAlert /> : <CircleCheck />}
          {text}
        </p>
      ))}
    </div>
  );
}
