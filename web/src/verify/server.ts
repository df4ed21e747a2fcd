// All that the page ever sends: the name of a key and, when asked to, ids and digests. It sends no token.
import { CurrentStatusDocument, LogKeyDocument, type CurrentStatusQuery, type LogKeyQuery } from "../api/generated";
import { request } from "../api/request";
import { hexDigest } from "./checks/bytes";
import type { Evidence } from "./checks/evidence";
import type { KeyName } from "./checks/note";

export type LogKey = NonNullable<LogKeyQuery["logKey"]>;
export type CurrentStatus = NonNullable<CurrentStatusQuery["currentStatus"]>;
export type Server = typeof server;

const maxRecords = 500;

async function findKey({ name, id }: KeyName) {
  const { logKey } = await request(LogKeyDocument, { name, keyId: id });
  return logKey;
}

const held = (id: string, record: string) => ({ id, digest: hexDigest("countersign.status.v1\n", record) });

/** Null unless the server has every record that it is asked about. */
async function findStatus({ signatures, outcome }: Evidence) {
  const subject = (signatures[0] ?? outcome)?.record;
  if (!subject) return null;
  const { organizationId, versionId } = subject;

  const batches = outcome ? [[held(outcome.record.eventId, outcome.text)]] : [];
  for (let start = 0; start < signatures.length; start += maxRecords) {
    batches.push(signatures.slice(start, start + maxRecords).map(({ record, text }) => held(record.signatureId, text)));
  }

  let status: CurrentStatus | null = null;
  const disputes = new Map<string, CurrentStatus["disputes"][number]>();
  for (const records of batches) {
    const { currentStatus } = await request(CurrentStatusDocument, { organizationId, versionId, records });
    if (!currentStatus) return null;
    for (const dispute of currentStatus.disputes) disputes.set(dispute.signatureId, dispute);
    status = { ...currentStatus, disputes: [...disputes.values()] };
  }
  return status;
}

export const server = { findKey, findStatus };
