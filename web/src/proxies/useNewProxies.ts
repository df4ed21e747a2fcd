import { useEffect } from "react";
import { HeldProxiesDocument, type VersionToSignFragment } from "../api/generated";
import { refresh, useApiQuery } from "../api/queries";

/** No event reaches the holder of a proxy, so their pages ask this often. */
export const proxyPollMs = 15_000;

interface Voices {
  viewerVoices: { proxy: { id: string } | null }[];
}

const proxyIds = (request: Voices | null | undefined) =>
  request?.viewerVoices.flatMap(({ proxy }) => proxy?.id ?? []).join();

/** Refreshes a signing page when the viewer is given a proxy for its version, or loses one. */
export function useNewProxies({ id, status, signingRequest }: VersionToSignFragment) {
  const enabled = status === "ISSUED" && signingRequest?.allowsProxies === true;
  const { data } = useApiQuery(HeldProxiesDocument, { id }, { enabled, pollMs: proxyPollMs });
  const hasChanged = data !== undefined && proxyIds(data.version?.signingRequest) !== proxyIds(signingRequest);
  useEffect(() => {
    if (hasChanged) void refresh();
  }, [hasChanged, data]);
}
