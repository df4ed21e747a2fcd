import { CircleHelp, CircleX, ShieldCheck, TriangleAlert } from "lucide-react";
import { plural, t, type Message } from "../i18n/translate";
import { caveatOf, type Caveat } from "./checks/caveat";
import type { Evidence } from "./checks/evidence";
import type { Problem } from "./checks/refusal";
import type { Verdict } from "./checks/verify";
import type { Finding, KeySource } from "./examine";
import type { CurrentStatus } from "./server";
import { formatInstant, undisguised } from "./wording";

const icons = { success: ShieldCheck, warning: TriangleAlert, danger: CircleX, neutral: CircleHelp };

interface Wording {
  tone: keyof typeof icons;
  title: Message;
  lines: (string | false | undefined)[];
  detail?: string;
}

// On a phone, the field for a key is a screen further down.
const bringIntoView = (card: HTMLElement | null) => card?.scrollIntoView({ block: "nearest" });

export function VerdictCard({ finding, today }: { finding: Finding; today?: CurrentStatus }) {
  const { tone, title, lines, detail } = wordingOf(finding, today);
  const Icon = icons[tone];
  return (
    <div className={`verdict card ${tone}`} role="alert" ref={bringIntoView}>
      <Icon />
      <h2>{t(title)}</h2>
      <div className="stack tight">
        {lines.filter(Boolean).map((line, index) => (
          <p key={index}>{line}</p>
        ))}
        {detail && (
          <p className="hint">
            {t("For an expert:")} <span lang="en">{undisguised(detail)}</span>
          </p>
        )}
      </div>
    </div>
  );
}

function wordingOf({ verdict, source }: Finding, today?: CurrentStatus): Wording {
  if (verdict.state === "genuine") return genuine(verdict.evidence, source, today);
  if (verdict.state === "refused") return refused(verdict, source);
  return unconfirmed(source);
}

type Reservation = Caveat | "SUPERSEDED" | "PENDING";

const reservations: Record<Reservation, Message> = {
  REVOKED: "Genuine, but revoked",
  EXPIRED: "Genuine, but expired",
  CALLED_OFF: "Genuine, but the vote was called off",
  NO_QUORUM: "Genuine, but closed without a quorum",
  DISPUTED: "Genuine, but a signature is disputed",
  SUPERSEDED: "Genuine, but replaced by a later version",
  PENDING: "Genuine, but not yet decided",
};

const intactness: Record<Evidence["kind"], Message> = {
  signedCopy: "This is a signed copy. No page of it has changed since it was sealed.",
  certificate: "This is a certificate of signatures. No page of it has changed since it was sealed.",
  receipt: "This is the receipt of one signature. It is as it was recorded.",
  outcome: "This is the record of how a request was decided. It is as it was recorded.",
};

function reservationOf(evidence: Evidence, today?: CurrentStatus): Reservation | undefined {
  // Issuing a later version revokes this one, so that comes first.
  if (today?.isSuperseded) return "SUPERSEDED";
  if (today?.signingStatus === "REVOKED" || today?.signingStatus === "EXPIRED") return today.signingStatus;
  const caveat = caveatOf(evidence);
  if (caveat) return caveat;
  if (today?.disputes.length) return "DISPUTED";

  const isOpenVote = !!evidence.count?.vote && !evidence.outcome;
  const status = today?.signingStatus ?? evidence.summary?.signingStatus;
  return isOpenVote || status === "PENDING_SIGNING" ? "PENDING" : undefined;
}

function genuine(evidence: Evidence, source: KeySource, today?: CurrentStatus): Wording {
  const reservation = reservationOf(evidence, today);
  const { kind, signatures, summary, count } = evidence;
  const hasBallots = signatures.some(({ record }) => record.votes);
  const passed = count?.vote?.questions.filter(({ question }) => question.outcome === "PASSED").length ?? 0;
  const asOf = summary
    ? t("It shows how things stood on {time}.", { time: formatInstant(summary.issuedAt) })
    : t("It cannot tell what has happened since, such as a revocation or a dispute.");

  return {
    tone: reservation ? "warning" : "success",
    title: reservation ? reservations[reservation] : "Genuine and unchanged",
    lines: [
      t(intactness[kind]),
      source.from === "server"
        ? t("It was sealed with the key of “{organization}”, according to {host}.", {
            organization: undisguised(source.organization),
            host: location.host,
          })
        : t("It was sealed with the key that you gave. That counts only if you got the key from the organization."),
      evidence.outcome &&
        count?.vote &&
        plural(
          count.vote.questions.length,
          "It records a vote on {count} question. Passed: {passed}.",
          "It records a vote on {count} questions. Passed: {passed}.",
          { passed },
        ),
      hasBallots && !count && t("It holds ballots without the vote's count, so this page cannot say what passed."),
      signatures.length === 0 && kind !== "outcome" && t("It holds no signature."),
      kind === "certificate" && !summary && t("This page cannot read the status in it. Look at its first page."),
      !today && asOf,
    ],
  };
}

function unconfirmed(source: KeySource): Wording {
  const reason = source.from === "nowhere" ? source.reason : "notAsked";
  if (reason === "unknownToServer") {
    return {
      tone: "danger",
      title: "Not sealed by any organization here",
      lines: [
        t("No organization at {host} has the key that this file names.", { host: location.host }),
        t(
          "It is forged, or comes from another server. Do not rely on it until you have checked it with the organization's key.",
        ),
      ],
    };
  }
  return {
    tone: "neutral",
    title: "Not confirmed: the organization's key is needed",
    lines: [
      reason === "serverFailed" && t("The server did not give the key. Choose the file again in a moment."),
      t("The file agrees with itself, but so would a forged one. Give the organization's key below."),
    ],
  };
}

const problems: Record<Problem, [title: Message, explanation: Message]> = {
  unknown: [
    "This file cannot be checked",
    "It is not a signed copy, a certificate or a receipt from Countersign. A scan or a printed copy has no seal: ask for the file itself.",
  ],
  malformed: [
    "Not valid: the file is damaged",
    "It does not have the form in which such files are issued. Do not rely on it.",
  ],
  otherKey: [
    "Not valid: sealed with another key",
    "It is forged, or the key is that of another organization. Do not rely on it.",
  ],
  altered: [
    "Not valid: the file was changed",
    "It is not as it was issued. Do not rely on it, and ask for a fresh copy.",
  ],
  contradictory: [
    "Not valid: the file contradicts itself",
    "Its signatures, its count or its status do not agree with each other. Do not rely on it.",
  ],
  unwitnessed: [
    "Not confirmed by the witnesses",
    "A witness whose key you gave has not signed it. Ask for a fresh copy: a witness may have been out of reach.",
  ],
};

function refused({ refusal, intact }: Extract<Verdict, { state: "refused" }>, source: KeySource): Wording {
  const [title, explanation] = problems[refusal.problem];
  if (refusal.problem === "unknown") return { tone: "neutral", title, lines: [t(explanation)] };
  if (intact.length === 0) {
    const mayHoldReceipts = refusal.problem === "altered" && source.from === "nowhere" && source.reason === "notAsked";
    const advice =
      mayHoldReceipts && t("With the organization's key, this page can tell whether receipts in it still hold.");
    return { tone: "danger", title, lines: [t(explanation), advice], detail: refusal.message };
  }
  return {
    tone: "danger",
    title: "The seal is broken: do not rely on the pages",
    lines: [
      t("The file was changed, or a PDF reader saved it again. Its pages may now say anything."),
      t("The receipts below still hold. Each proves a signature on the file with its fingerprint, not on these pages."),
    ],
    detail: refusal.message,
  };
}
