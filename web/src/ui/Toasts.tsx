import { CircleAlert, CircleCheck } from "lucide-react";
import { createStore, useStore } from "../store";

interface Toast {
  id: number;
  text: string;
  tone: "success" | "danger";
}

const toasts = createStore<Toast[]>([]);
let lastId = 0;

export function toast(text: string, tone: Toast["tone"] = "success") {
  const id = ++lastId;
  toasts.set([...toasts.get().slice(-2), { id, text, tone }]);
  setTimeout(() => toasts.set(toasts.get().filter((shown) => shown.id !== id)), tone === "danger" ? 10_000 : 4_000);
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
