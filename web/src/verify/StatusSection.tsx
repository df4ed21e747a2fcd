import { useState } from "react";
import { plural, t, type Message } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { Button } from "../ui/Button";
import { describeError } from "../ui/ErrorBanner";
import type { Evidence } from "./checks/evidence";
import type { SigningStatus } from "./checks/formats";
import { Section } from "./parts";
import type { CurrentStatus, Server } from "./server";
import { formatInstant } from "./wording";

const statuses: Record<SigningStatus, Message> = {
  UNSIGNED: "No signatures are requested.",
  PENDING_SIGNING: "It does not have all the signatures that it needs.",
  SIGNED: "It has not been revoked, and has not expired.",
  REVOKED: "It has been revoked.",
  EXPIRED: "It has expired.",
};

interface Props {
  evidence: Evidence;
  server: Server;
  status?: CurrentStatus;
  onStatus: (status: CurrentStatus) => void;
}

export function StatusSection({ evidence, server, status, onStatus }: Props) {
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<{ error: unknown } | "unknown">();

  async function ask() {
    if (isBusy) return;
    setBusy(true);
    setFailure(undefined);
    try {
      const found = await server.findStatus(evidence);
      if (found) onStatus(found);
      else setFailure("unknown");
    } catch (error) {
      setFailure({ error });
    } finally {
      setBusy(false);
    }
  }

  if (evidence.signatures.length === 0 && !evidence.outcome) return null;
  return (
    <Section title={t("Today's status")}>
      <div className="stack tight" role="status">
        {status ? (
          <Status status={status} />
        ) : (
          <p>
            {t(
              "The server can say whether it has been revoked, replaced or disputed since. It is sent identifiers and fingerprints, never the file.",
            )}
          </p>
        )}
      </div>
      {failure === "unknown" && (
        <Banner
          tone="warning"
          title={t("This server has no record of it, so today's status is unknown. Ask the organization why.")}
        />
      )}
      {typeof failure === "object" && <Banner tone="danger" title={describeError(failure.error)} />}
      <div className="actions">
        <Button
          variant={status ? "secondary" : "primary"}
          label={t("Ask for today's status")}
          isBusy={isBusy}
          onClick={ask}
        />
      </div>
    </Section>
  );
}

function Status({ status: { signingStatus, isSuperseded, disputes, asOf } }: { status: CurrentStatus }) {
  const disputed = plural(
    disputes.length,
    "{count} signature in it is disputed.",
    "{count} signatures in it are disputed.",
  );
  return (
    <>
      <ul className="points">
        <li>{t(statuses[signingStatus])}</li>
        <li>{isSuperseded ? t("A later version has replaced it.") : t("No later version has replaced it.")}</li>
        <li>{disputes.length > 0 ? disputed : t("No signature in it is disputed.")}</li>
      </ul>
      <p className="hint">{t("This is the server's word, on {time}.", { time: formatInstant(asOf) })}</p>
    </>
  );
}
