import { useState, type ReactNode } from "react";
import { t } from "../i18n/translate";
import type { Evidence } from "./checks/evidence";
import type { Signature } from "./checks/receipt";
import { CountSection } from "./CountSection";
import type { Finding } from "./examine";
import { LimitsSection } from "./LimitsSection";
import type { CurrentStatus, Server } from "./server";
import { SignaturesSection } from "./SignaturesSection";
import { SignedFileSection } from "./SignedFileSection";
import { StatusSection } from "./StatusSection";
import { VerdictCard } from "./VerdictCard";

interface Props {
  finding?: Finding;
  server?: Server;
  keySection: ReactNode;
}

export function Report({ finding, server, keySection }: Props) {
  const [answer, setAnswer] = useState<{ about: Finding; status: CurrentStatus }>();
  const today = answer && answer.about === finding ? answer.status : undefined;
  const verdict = finding?.verdict;

  return (
    <>
      {finding && <VerdictCard finding={finding} today={today} />}
      {finding && verdict?.state === "genuine" && (
        <>
          {server && (
            <StatusSection
              evidence={verdict.evidence}
              server={server}
              status={today}
              onStatus={(status) => setAnswer({ about: finding, status })}
            />
          )}
          <Contents evidence={verdict.evidence} today={today} />
        </>
      )}
      {verdict?.state === "refused" && <IntactReceipts signatures={verdict.intact} />}
      {keySection}
      {verdict?.state === "unconfirmed" && (
        <details>
          <summary>{t("What the file claims, which is not confirmed")}</summary>
          <div className="stack">
            <Contents evidence={verdict.evidence} />
          </div>
        </details>
      )}
      {verdict?.state === "genuine" && <LimitsSection evidence={verdict.evidence} />}
    </>
  );
}

function Contents({ evidence, today }: { evidence: Evidence; today?: CurrentStatus }) {
  const { count, signatures, summary } = evidence;
  const disputes = [...(summary?.disputes ?? []), ...(today?.disputes ?? [])];
  return (
    <>
      {count && <CountSection count={count} outcome={evidence.outcome?.record} />}
      {evidence.kind !== "outcome" && (
        <SignaturesSection
          title={t("Who signed")}
          signatures={signatures}
          disputes={disputes}
          note={count ? undefined : t("Others may have been asked to sign, or have signed. This file does not say.")}
        />
      )}
      <SignedFileSection evidence={evidence} />
    </>
  );
}

/** Anybody can attach receipts to a PDF, so they need not be for one document. */
function IntactReceipts({ signatures }: { signatures: Signature[] }) {
  const [checksum, another] = new Set(signatures.map(({ record }) => record.checksum));
  if (checksum === undefined) return null;
  return (
    <>
      <SignaturesSection
        title={t("Receipts in it that still hold")}
        signatures={signatures}
        showsChecksums={!!another}
      />
      {!another && <SignedFileSection evidence={{ kind: "receipt", hasOriginal: false, checksum, signatures }} />}
    </>
  );
}
