import { createContext, use, type ReactNode } from "react";

/** Gives what lies over a page, by its number. */
export type Overlay = (page: number) => ReactNode;

export const OverlayContext = createContext<Overlay | undefined>(undefined);

/** Has exactly the size of its page, so that fractions of the one are fractions of the other. */
export function PageFrame({ number, children }: { number: number; children: ReactNode }) {
  const overlay = use(OverlayContext);
  return (
    <div className="page-frame" data-page={number}>
      {children}
      {overlay?.(number)}
    </div>
  );
}
