import { useEffect } from "react";

export function useTitle(title: string, site = "Countersign") {
  useEffect(() => {
    document.title = `${title} · ${site}`;
  }, [title, site]);
}
