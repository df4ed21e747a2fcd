import type { SignerState } from "../api/generated";
import { t, type Message } from "../i18n/translate";
import { Badge } from "../ui/Banner";

const stateLabels: Record<SignerState, Message> = {
  SIGNED: "Signed",
  PENDING: "Not signed yet",
  WAITING: "Later step",
  DECLINED: "Declined",
};
const stateTones = { SIGNED: "success", PENDING: "neutral", WAITING: "neutral", DECLINED: "danger" } as const;

// A ballot may well be against, so it is not shown in the colour of agreement.
const voterLabels: Record<SignerState, Message> = { ...stateLabels, SIGNED: "Ballot cast", PENDING: "No ballot" };
const voterTones = { ...stateTones, SIGNED: "info" } as const;

export const labelsOfStates = (isVote: boolean) => (isVote ? voterLabels : stateLabels);

export function StateBadge({ state, isVote }: { state: SignerState; isVote: boolean }) {
  return <Badge tone={(isVote ? voterTones : stateTones)[state]}>{t(labelsOfStates(isVote)[state])}</Badge>;
}
