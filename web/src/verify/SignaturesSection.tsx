import { formatDate } from "../i18n/format";
import { t, type Message } from "../i18n/translate";
import { Badge } from "../ui/Banner";
import { DescriptionList } from "../ui/DescriptionList";
import { choiceLabels } from "../votes/labels";
import type { EnrolmentRecord, SignatureRecord, Summary } from "./checks/formats";
import type { Signature } from "./checks/receipt";
import { LongList, Quoted, Section } from "./parts";
import { formatInstant, undisguised } from "./wording";

interface Props {
  title: string;
  signatures: Signature[];
  disputes?: Summary["disputes"];
  note?: string;
  /** For receipts that need not be for one file. */
  showsChecksums?: boolean;
}

export function SignaturesSection({ title, signatures, disputes = [], note, showsChecksums }: Props) {
  const disputeTimes = new Map(disputes.map(({ signatureId, disputedAt }) => [signatureId, disputedAt]));
  const isDisputed = ({ record }: Signature) => Number(disputeTimes.has(record.signatureId));
  return (
    <Section title={title}>
      {signatures.length === 0 && <p>{t("It holds no signature.")}</p>}
      <LongList
        className="entries"
        items={signatures.toSorted((a, b) => isDisputed(b) - isDisputed(a))}
        render={(signature) => (
          <Entry
            signature={signature}
            disputedAt={disputeTimes.get(signature.record.signatureId)}
            showsChecksum={showsChecksums}
          />
        )}
      />
      {note && <p className="hint">{note}</p>}
    </Section>
  );
}

const identifications = new Map<string | undefined, Message>([
  ["IDENTITY_PROVIDER", "Signed in with their own account at an identity provider."],
  ["PASSKEY", "Signed in with their passkey."],
  ["EMAIL_LINK", "Used a link sent to their e-mail address."],
  ["EMAIL_CODE", "Entered a code sent to their e-mail address."],
  ["SHARED_EMAIL_LINK", "Used a link sent to an address that several people share. Their identity was not verified."],
  ["ISSUED_TOKEN", "Used access that someone else handed out. Their identity was not verified."],
  ["SIGNING_LINK", "Used a link that the sender handed out. Their identity was not verified."],
  ["IN_PERSON", "Signed on the device of someone who was present. Their identity was not verified."],
]);

function describeMethod(record: SignatureRecord) {
  if (record.method === "EXTERNAL_PROVIDER") return t("Signed at an outside provider, which reported it.");
  if (record.method === "IN_APP") return t(identifications.get(record.authentication) ?? "Signed electronically.");
  return t("On paper dated {date}. That is the word of {name}, who entered it at the time above.", {
    date: formatDate(record.signedOn ?? record.signedAt),
    name: undisguised(record.recordedByName ?? record.recordedBy ?? ""),
  });
}

function describePasskey({ holderId }: SignatureRecord, { userName, enrolledAt, rpId }: EnrolmentRecord) {
  const enrolled = t("Confirmed with a passkey that {name} set up for {host} on {time}.", {
    name: undisguised(userName),
    host: undisguised(rpId),
    time: formatInstant(enrolledAt),
  });
  return holderId ? `${enrolled} ${t("It is that of the proxy's holder.")}` : enrolled;
}

function AddressChange({ of: record }: { of?: SignatureRecord | EnrolmentRecord }) {
  if (!record?.addressChangedAt || record.addressConfirmed) return null;
  return (
    <p className="caution">
      {t("{name} changed their e-mail address on {time}, and the previous address did not confirm it.", {
        name: undisguised(record.addressChangedByName ?? record.addressChangedBy ?? ""),
        time: formatInstant(record.addressChangedAt),
      })}
    </p>
  );
}

const maxClockSkewMs = 60_000;

const isWitnessedTooEarly = ({ record, witnessed }: Signature) =>
  witnessed.some(({ time }) => Date.parse(record.signedAt) - Date.parse(time) > maxClockSkewMs);

interface EntryProps {
  signature: Signature;
  disputedAt?: string;
  showsChecksum?: boolean;
}

function Entry({ signature, disputedAt, showsChecksum }: EntryProps) {
  const { record, enrolment } = signature;
  const hasEarlierChange = enrolment?.addressChangedAt !== record.addressChangedAt;
  return (
    <div className="stack tight">
      <div>
        <h3 className="inline">
          <Quoted text={record.signerName} />
          {disputedAt && <Badge tone="danger">{t("Disputed")}</Badge>}
        </h3>
        <p>{formatInstant(record.signedAt)}</p>
      </div>
      {disputedAt && (
        <p className="caution">{t("They disputed this signature on {time}.", { time: formatInstant(disputedAt) })}</p>
      )}
      {record.holderId && (
        <p>{t("{name} signed for them, by proxy.", { name: undisguised(record.holderName ?? record.holderId) })}</p>
      )}
      {record.votes?.map(({ text, choice }, index) => (
        <p key={index}>
          <Quoted text={text} /> · <strong>{t(choiceLabels[choice])}</strong>
        </p>
      ))}
      <p className="muted">
        {describeMethod(record)} {enrolment && describePasskey(record, enrolment)}
      </p>
      <AddressChange of={record} />
      {hasEarlierChange && <AddressChange of={enrolment} />}
      {signature.witnessed.map(({ name, time }) => (
        <p key={name}>
          {t("The witness {name} confirms that it existed by {time}.", { name, time: formatInstant(time) })}
        </p>
      ))}
      {isWitnessedTooEarly(signature) && (
        <p className="caution">{t("That is before the time of the signature, so one of the two clocks was wrong.")}</p>
      )}
      {showsChecksum && <DescriptionList items={[[t("Fingerprint (SHA-256)"), <code>{record.checksum}</code>]]} />}
      <Particulars signature={signature} />
    </div>
  );
}

function Particulars({ signature: { record, values } }: { signature: Signature }) {
  const quoted = (text?: string) => text && <Quoted text={text} />;
  const listed = (fields: { name: string; value: string }[] = []) =>
    quoted(fields.map(({ name, value }) => `${name}: ${value}`).join("\n"));
  return (
    <details>
      <summary>{t("What they agreed to")}</summary>
      <DescriptionList
        items={[
          [t("Their consent"), quoted(record.consentText)],
          [t("Signed as"), quoted(values?.party)],
          [t("They filled in"), listed(values?.values)],
          [t("Set by the sender"), listed(values?.presets)],
          [t("Verified address"), quoted(record.verifiedEmail)],
          [t("IP address"), quoted(record.ipAddress)],
          [t("Signature ID"), <code>{record.signatureId}</code>],
        ]}
      />
    </details>
  );
}
