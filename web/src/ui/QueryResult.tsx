import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { hasCode } from "../api/errors";
import { t } from "../i18n/translate";
import { ActionButton } from "./Button";
import { ErrorBanner } from "./ErrorBanner";

export function Spinner() {
  return (
    <div className="spinner" role="progressbar" aria-label={t("Loading")}>
      <LoaderCircle className="spin" />
    </div>
  );
}

interface Query<T> {
  data: T | undefined;
  error: unknown;
  refetch: () => Promise<unknown>;
}

/** Shows a query's answer. A refresh that fails leaves the last answer, and any open form, in place. */
export function QueryResult<T>({ query, children }: { query: Query<T>; children: (data: T) => ReactNode }) {
  const { data, error, refetch } = query;
  if (data !== undefined && !hasCode(error, "FORBIDDEN")) return children(data);
  if (error) return <ErrorBanner error={error} action={<ActionButton label={t("Try again")} action={refetch} />} />;
  return <Spinner />;
}

interface PagedProps<T> {
  query: Query<T[]> & { hasNextPage: boolean; fetchNextPage: (options: { throwOnError: true }) => Promise<unknown> };
  empty: ReactNode;
  children: (nodes: T[]) => ReactNode;
}

export function PagedResult<T>({ query, empty, children }: PagedProps<T>) {
  return (
    <QueryResult query={query}>
      {(nodes) => (
        <>
          {nodes.length > 0 ? children(nodes) : empty}
          {query.hasNextPage && (
            <div className="more">
              <ActionButton label={t("Show more")} action={() => query.fetchNextPage({ throwOnError: true })} />
            </div>
          )}
        </>
      )}
    </QueryResult>
  );
}
