import { createContext, use } from "react";

/** What the console and the page of a signing link both know of who is looking. */
interface Viewing {
  viewer: { id: string; name: string };
  organization: { timeZone: string };
}

export const ViewerContext = createContext<Viewing | null>(null);

export function useViewer() {
  const viewing = use(ViewerContext);
  if (!viewing) throw new Error("useViewer needs a token");
  return {
    viewer: viewing.viewer,
    /** YYYY-MM-DD in the organization's time zone, where deadlines end. */
    today: new Intl.DateTimeFormat("sv", { timeZone: viewing.organization.timeZone }).format(),
  };
}
