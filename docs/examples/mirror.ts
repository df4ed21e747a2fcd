// Brings mirror.json up to date with the documents that TOKEN may see, and prints what has changed.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { call } from "./client";
import { ChangesDocument, SettledDocument, type ChangesQuery, type DocumentStatus } from "./generated";

type Mirror = { since?: string; documents: Record<string, ChangesQuery["documents"]["nodes"][number]> };

const file = "mirror.json";
const mirror: Mirror = existsSync(file) ? (JSON.parse(readFileSync(file, "utf8")) as Mirror) : { documents: {} };

// Read before the pass: whatever changes during it, or commits late, is dated after this.
const { changesSettledAt } = await call(SettledDocument, {});

for (const status of ["ACTIVE", "ARCHIVED", "ERASING", "DELETED"] satisfies DocumentStatus[]) {
  let after: string | null | undefined;
  do {
    const { documents } = await call(ChangesDocument, { filter: { status, changedAfter: mirror.since }, after });
    for (const document of documents.nodes) {
      if (mirror.documents[document.id]?.changedAt !== document.changedAt) console.log(`${status} ${document.title}`);
      mirror.documents[document.id] = document;
    }
    after = documents.pageInfo.hasNextPage ? documents.pageInfo.endCursor : undefined;
  } while (after);
}

mirror.since = changesSettledAt;
writeFileSync(file, JSON.stringify(mirror));
