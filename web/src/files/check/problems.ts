import { useQuery } from "@tanstack/react-query";
import { queryClient } from "../../api/queries";
import { createStore } from "../../store";
import { keyOf, useContent } from "../content";
import type { ViewedFile } from "../kinds";

/** Something that the viewer leaves out. The causes "file" and "form" are of no one page. */
export interface Problem {
  cause: "file" | "form" | "font" | "picture" | "content";
  page?: number;
}

/** Counts the fonts that checks have added, after each of which pages are drawn again. */
export const fontRevision = createStore(0);

/** What this browser cannot show of a PDF, as far as the check has come. It runs once for all who ask. */
export function useProblems(file: ViewedFile) {
  const content = useContent(file).data;
  const queryKey = ["problems", keyOf(file)];
  const { data } = useQuery({
    queryKey,
    queryFn: async ({ signal }) => {
      let problems: Problem[] = [];
      function report(problem: Problem) {
        problems = [...problems, problem];
        if (!signal.aborted) queryClient.setQueryData(queryKey, problems);
      }
      const { checkPdf } = await import("./checkPdf");
      if (content) await checkPdf(content.bytes, report, signal);
      return problems;
    },
    enabled: content?.kind === "pdf",
    staleTime: "static",
    gcTime: 0,
  });
  return data ?? [];
}
