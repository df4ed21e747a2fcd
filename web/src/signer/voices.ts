import { useState } from "react";
import type { VersionToSignFragment } from "../api/generated";
import { belongsTo, isAutomatic } from "../fields/fields";
import type { Message } from "../i18n/translate";
import { useViewer } from "../session/viewer";
import { isEndedVote, isVote } from "../votes/state";

/** Someone for whom the viewer can sign now: themselves, or the grantor of a proxy. */
export interface OpenVoice {
  id: string;
  name: string;
  proxyId: string | null;
  party: string | null;
  unitNames: string[];
}

// Someone who has declined has a signature only if they disputed it, and may then sign themselves.
export const isUnsigned = ({ viewerSignature, signingRequest }: VersionToSignFragment) =>
  !viewerSignature || signingRequest?.viewerSigner?.state === "DECLINED";

const hasBallotToCast = ({ signingProgress, signingRequest }: VersionToSignFragment) =>
  isVote(signingProgress) && Boolean(signingRequest?.viewerVoices.some(({ proxy, isOpen }) => !proxy && isOpen));

/** Why nobody can sign the version here, if so. */
function closedReason(version: VersionToSignFragment, today: string): Message | null {
  const { status, signingStatus, isExpired, document, signingRequest, signingProgress } = version;
  const isClosed = document.deletedAt || signingStatus === "REVOKED" || isExpired;
  if (status === "SUPERSEDED") return "A newer version has replaced this one.";
  if (status === "DRAFT" || isClosed) return "This version cannot be signed.";
  if (isEndedVote(signingProgress)) return "The vote has closed.";
  if (signingRequest?.deadline && signingRequest.deadline < today) return "The deadline has passed.";
  return null;
}

/** Why the viewer cannot sign in their own name, if so. */
function ownReason(version: VersionToSignFragment, viewerId: string): Message | null {
  const { document, signingRequest: request, signingProgress } = version;
  const signer = request?.viewerSigner;
  // Without a request, only the person whom the document is about may sign it.
  const isAsked = request ? Boolean(signer) : document.subject?.id === viewerId;
  if (!isAsked) return isVote(signingProgress) ? "You have no vote here." : "You are not asked to sign this version.";
  if (signer?.isBlocked) return blockedReason;
  if (signer?.state === "WAITING") return "Others sign before you. This page will change when it is your turn.";
  if (isVote(signingProgress) && !hasBallotToCast(version)) {
    return "Your unit has already voted. A unit's first ballot is its vote.";
  }
  return null;
}

const blockedReason: Message = "Your account is not allowed to sign. Ask an administrator.";
const paperReason: Message = "This document is signed on paper. Ask its sender for the sheet.";

export type Voices = ReturnType<typeof useVoices>;

/** For whom the viewer can sign a version now, and why not for themselves. */
export function useVoices(version: VersionToSignFragment, isBlocked = false) {
  const { viewer, today } = useViewer();
  const [turnId, setTurnId] = useState<string>();
  const request = version.signingRequest;
  const all = request?.viewerVoices ?? [];
  const held = all.filter(({ proxy }) => proxy);

  const closed = closedReason(version, today);
  const blocked = isBlocked ? blockedReason : null;
  const onPaper = request?.method === "MANUAL_PAPER" ? paperReason : null;
  const reason = closed ?? ownReason(version, viewer.id) ?? blocked ?? onPaper;
  const usable = (closed ?? blocked ?? onPaper) ? [] : held.filter(({ isOpen }) => isOpen);

  const open = usable.map(({ user, proxy, party, unitNames }): OpenVoice => {
    return { ...user, proxyId: proxy?.id ?? null, party, unitNames };
  });
  // Someone who has voted and then buys a unit that has not, votes again for that one.
  const isOwnOpen = (isUnsigned(version) || hasBallotToCast(version)) && !reason;
  if (isOwnOpen) {
    const party = request?.viewerSigner?.party ?? null;
    const unitNames = all.find(({ proxy }) => !proxy)?.unitNames ?? [];
    open.unshift({ id: viewer.id, name: viewer.name, proxyId: null, party, unitNames });
  }

  // Fields are filled in for one person at a time.
  const toFill = request?.fields.filter(({ type, presetValue }) => !isAutomatic(type) && presetValue === null) ?? [];
  const takesTurns = open.some(({ party }) => toFill.some((field) => belongsTo(field, party)));
  const turn = open.find(({ id }) => id === turnId) ?? open[0];

  // Someone who is here only for others need not be told that they are not asked themselves.
  const isOnlyHolder = held.length > 0 && !request?.viewerSigner;
  const reasonToShow = isOnlyHolder ? (closed ?? blocked ?? onPaper) : reason;
  return {
    open,
    isOwnOpen,
    /** The voice whose fields are shown. */
    turn,
    takesTurns,
    setTurnId,
    reason: isUnsigned(version) ? reasonToShow : null,
    /** The proxies that are not among `open`. */
    settled: held.filter((voice) => !usable.includes(voice)),
  };
}
