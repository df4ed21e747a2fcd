import { t } from "../i18n/translate";
import type { Evidence } from "./checks/evidence";
import type { Timestamp } from "./checks/timestamp";
import { Section } from "./parts";
import { formatInstant, undisguised } from "./wording";

function describeTimestamp({ authority, time }: Timestamp) {
  return t("It has a time-stamp of {time}, in the name of “{authority}”. This page does not judge who issued that.", {
    authority: undisguised(authority),
    time: formatInstant(time),
  });
}

export function LimitsSection({ evidence: { signatures, count, seal, laterTimestamps = [] } }: { evidence: Evidence }) {
  const timestamps = [...(seal?.timestamp ? [seal.timestamp] : []), ...laterTimestamps];
  const hasPasskey = signatures.some(({ enrolment }) => enrolment);
  const limits = [
    hasPasskey
      ? t(
          "Without a passkey, a signature rests on the server's word that the person acted. With one, it rests on who set up that passkey.",
        )
      : t(
          "It shows what the organization's server recorded. Whoever runs that server could have recorded a signature that nobody gave.",
        ),
    count &&
      t("Whether the right people were asked, with the right shares, is for someone who knows the group to say."),
    t("The times of the signatures are by the server's clock."),
    ...timestamps.map(describeTimestamp),
    t("These are simple electronic signatures. Their legal effect depends on the law that applies."),
  ];
  return (
    <Section title={t("What this does not prove")}>
      <ul className="points">
        {limits.filter(Boolean).map((limit, index) => (
          <li key={index}>{limit}</li>
        ))}
      </ul>
    </Section>
  );
}
