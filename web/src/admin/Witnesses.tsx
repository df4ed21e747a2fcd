import { ShieldAlert } from "lucide-react";
import { WitnessesDocument, type WitnessesQuery, type WitnessProblemKind } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { formatTime } from "../i18n/format";
import { t, type Message } from "../i18n/translate";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { CopyField } from "../ui/CopyField";
import { Section } from "../ui/Page";
import { QueryResult } from "../ui/QueryResult";

type Witness = WitnessesQuery["witnesses"][number];

const explanations: Record<WitnessProblemKind, Message> = {
  UNREACHABLE: "It does not answer. It will catch up by itself.",
  UNKNOWN_LOG: "It does not know this log. The operator has to register the log with it.",
  LOG_SHORTER: "It has seen more entries than the log has now. Entries were lost, as after a restore.",
  LOG_FORKED: "It has seen other entries than the log has now. The log was restored from a backup, or rewritten.",
  WRONG_KEY: "It answers with another key than the one that the operator gave.",
  REFUSED: "It gives no reason that the server knows.",
};

/** The alarm for each witness that refuses the log. One that is only down raises none. */
export function WitnessAlarms() {
  const { canView } = useSession();
  const witnesses = useApiQuery(WitnessesDocument, {}, { enabled: canView("admin") }).data?.witnesses ?? [];
  return witnesses.map(
    ({ name, key, problem }) =>
      problem &&
      problem.kind !== "UNREACHABLE" && (
        <Banner key={key} tone="warning" icon={ShieldAlert} title={t("The witness {name} refuses the log", { name })}>
          <span>
            {t(explanations[problem.kind])} {t("Signing goes on, but new receipts lack its cosignature.")}
          </span>
          <code>{problem.reason}</code>
        </Banner>
      ),
  );
}

export function WitnessesSection() {
  return (
    <Section
      title={t("Witnesses")}
      description={t("They cosign the log from outside, so that the operator cannot rewrite it unnoticed.")}
      isCard
    >
      <QueryResult query={useApiQuery(WitnessesDocument, {})}>
        {({ witnesses }) => (
          <>
            {witnesses.length === 0 && <p>{t("The operator has named no witness.")}</p>}
            {witnesses.map((witness) => (
              <CopyField key={witness.key} label={witness.name} hint={describe(witness)} value={witness.key} />
            ))}
          </>
        )}
      </QueryResult>
    </Section>
  );
}

function describe({ cosignedAt, problem }: Witness): string {
  const last = cosignedAt
    ? t("It last cosigned at {time}.", { time: formatTime(cosignedAt) })
    : t("It has not cosigned yet.");
  return problem ? `${last} ${t(explanations[problem.kind])}` : last;
}
