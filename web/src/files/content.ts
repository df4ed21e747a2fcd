import { useQuery } from "@tanstack/react-query";
import { ApiError, InputError, requireValue, type ResponseError } from "../api/errors";
import { toSameOrigin } from "../api/request";
import { t } from "../i18n/translate";
import { sha256 } from "./checksum";
import { kindOf, needsCopy, type ViewedFile } from "./kinds";
import { readLinks } from "./stored";

type StoredFile = Exclude<ViewedFile, File>;

/** What a file is shown as. */
export interface Content {
  kind: "pdf" | "image" | "text";
  bytes: Uint8Array<ArrayBuffer>;
}

const firstPollMs = 500;
const maxPollMs = 10_000;

export async function fetchBytes(url: string, signal?: AbortSignal) {
  const response = await fetch(toSameOrigin(url), { signal }).catch(() => {
    throw new ApiError("OFFLINE");
  });
  if (response.ok) return new Uint8Array(await response.arrayBuffer());

  const body: { errors?: ResponseError[] } | undefined = await response.json().catch(() => undefined);
  const refusal = body?.errors?.[0];
  throw refusal ? ApiError.from(refusal) : new ApiError(response.status === 404 ? "NOT_FOUND" : "UNAVAILABLE");
}

/** What is shown has the checksum that a signature will name. */
async function readVerified(file: StoredFile, signal: AbortSignal) {
  const { url } = requireValue((await readLinks(file))?.download);
  const bytes = await fetchBytes(url, signal);
  if ((await sha256(bytes)) !== file.checksum) {
    throw new InputError(t("The file that arrived does not match its checksum, so it is not shown."));
  }
  return bytes;
}

/** No event tells of a readable copy, so this asks until there is one or none will come. */
async function readCopy(file: StoredFile, signal: AbortSignal): Promise<Content | null> {
  for (let delay = firstPollMs; ; delay = Math.min(delay * 1.3, maxPollMs)) {
    const state = await readLinks(file);
    if (state?.readableCopy) return { kind: "pdf", bytes: await fetchBytes(state.readableCopy.url, signal) };
    if (!state?.isReadableCopyPending) return null;
    await new Promise((resolve) => setTimeout(resolve, delay));
    signal.throwIfAborted();
  }
}

async function read(file: ViewedFile, signal: AbortSignal): Promise<Content | null> {
  const kind = kindOf(file);
  if (!kind) return null;
  if (kind === "scan" || kind === "office") return file instanceof File ? null : readCopy(file, signal);
  const bytes = file instanceof File ? new Uint8Array(await file.arrayBuffer()) : await readVerified(file, signal);
  return { kind, bytes };
}

const localKeys = new WeakMap<File, number>();
let lastLocalKey = 0;

/** Stays the same when a refresh describes a stored file anew. */
export function keyOf(file: ViewedFile) {
  if (!(file instanceof File)) return file.id;
  if (!localKeys.has(file)) {
    lastLocalKey += 1;
    localKeys.set(file, lastLocalKey);
  }
  return localKeys.get(file);
}

export const mayRead = (file: ViewedFile) => file instanceof File || file.download !== null;

/** Reads a file once for all who show it, and lets go of it with the last. `data` is null if it cannot be shown. */
export function useContent(file: ViewedFile) {
  return useQuery({
    queryKey: ["content", keyOf(file)],
    queryFn: ({ signal }) => read(file, signal),
    enabled: mayRead(file),
    staleTime: "static",
    gcTime: 0,
    retry: false,
    structuralSharing: false,
  });
}

export const isShownAsCopy = (file: ViewedFile, content: Content | null | undefined) =>
  needsCopy(file) && Boolean(content);
