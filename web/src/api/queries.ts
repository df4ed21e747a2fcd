import { keepPreviousData, QueryClient, useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { language } from "../i18n/translate";
import { hasCode } from "./errors";
import { request, type Operation } from "./request";

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: "always",
      retry: (failures, error) => failures < 2 && hasCode(error, "OFFLINE", "UNAVAILABLE", "RATE_LIMITED"),
    },
  },
});

/** Reads again whatever is on the screen. */
export const refresh = () => queryClient.invalidateQueries();

// The server words some answers in the page's language, and one that is on its way may be in the language before.
language.subscribe(async () => {
  await queryClient.cancelQueries({ predicate: ({ queryKey }) => String(queryKey[0]).includes("translated") });
  await refresh();
});

/** Resolves once the change is made and the screen shows it. */
export async function mutate<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
) {
  const result = await request(operation, variables);
  await refresh();
  return result;
}

interface Options {
  enabled?: boolean;
  /** Shows the previous answer while new variables load, as a search does. */
  keepPrevious?: boolean;
  /** For what no event tells of. It asks only while the page is in view. */
  pollMs?: number;
}

export function useApiQuery<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  { enabled, keepPrevious, pollMs }: Options = {},
) {
  return useQuery<Result>({
    queryKey: [operation.toString(), variables],
    queryFn: () => request(operation, variables),
    enabled,
    refetchInterval: pollMs,
    placeholderData: keepPrevious ? keepPreviousData : undefined,
  });
}

interface Connection<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** Reads a connection page by page. `data` holds the nodes of all pages so far. */
export function usePagedQuery<Result, Variables extends { after?: string | null }, Node>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  connectionOf: (result: Result) => Connection<Node> | null | undefined,
  { pollMs }: Pick<Options, "pollMs"> = {},
) {
  return useInfiniteQuery({
    queryKey: [operation.toString(), variables, "pages"],
    refetchInterval: pollMs,
    initialPageParam: null as string | null,
    queryFn: async ({ pageParam }) => {
      const result = await request(operation, { ...variables, after: pageParam });
      return connectionOf(result) ?? null;
    },
    getNextPageParam: (last) => (last?.pageInfo.hasNextPage ? last.pageInfo.endCursor : null),
    select: ({ pages }) => pages.flatMap((page) => page?.nodes ?? []),
    placeholderData: keepPreviousData,
  });
}
