import { ShieldCheck } from "lucide-react";
import { useState } from "react";
import { InputError, requireValue } from "../api/errors";
import {
  SignersDocument,
  VerifySignatureDocument,
  VersionSignaturesDocument,
  type ListedSignatureFragment,
  type NamedFieldFragment,
  type SignerState,
  type VerificationProblem,
} from "../api/generated";
import { usePagedQuery } from "../api/queries";
import { request } from "../api/request";
import { ValueList } from "../fields/ValueList";
import { FileDownload } from "../files/Download";
import { joinDetails } from "../i18n/format";
import { optionsOf } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { DisputeBadge, DisputeButton, DisputeNote } from "../signer/Dispute";
import { describeAddressChange, describeOrigin } from "../signer/origin";
import { ProofDownloads } from "../signer/ProofDownloads";
import { Badge } from "../ui/Banner";
import { ActionButton } from "../ui/Button";
import { Select } from "../ui/fields";
import { Avatar, Row } from "../ui/lists";
import { PagedResult } from "../ui/QueryResult";
import { Section } from "../ui/Page";
import { ChoiceList } from "../votes/ChoiceList";
import { SignerLinks, type LinkTarget } from "./SignerLinks";
import { labelsOfStates, StateBadge } from "./signerStates";
import { SignerTrail } from "./SignerTrail";

const problemLabels: Record<VerificationProblem, Message> = {
  HASH_MISMATCH: "Its hash does not match.",
  RECORD_MISMATCH: "It differs from what was logged.",
  NOT_IN_LOG: "It is not in the log.",
  FILE_MISMATCH: "The stored file is not the one that was signed.",
  PASSKEY_MISMATCH: "Its passkey's proof does not hold.",
  DISPUTED: "Its signer says that it is not theirs.",
};

export function SignerList({
  target,
  fields,
  isVote,
  hasSteps,
  canSeeAll,
}: {
  target: LinkTarget;
  fields: NamedFieldFragment[];
  isVote: boolean;
  hasSteps: boolean;
  canSeeAll: boolean;
}) {
  const [state, setState] = useState<SignerState | "">("");
  const signers = usePagedQuery(
    SignersDocument,
    { id: target.versionId, state: state || null },
    (data) => data.version?.signingRequest?.signers,
  );
  const filter = (
    <Select
      aria-label={t("Show signers")}
      emptyLabel={t("All signers")}
      options={optionsOf(labelsOfStates(isVote)).filter(({ value }) => !isVote || value !== "WAITING")}
      value={state}
      onChange={(event) => setState(event.target.value as SignerState)}
    />
  );
  return (
    <Section
      title={t("Signers")}
      description={!canSeeAll && t("Only those who manage the document see the other signers.")}
      actions={canSeeAll && filter}
    >
      <PagedResult query={signers} empty={canSeeAll && <p className="muted">{t("Nobody matches.")}</p>}>
        {(nodes) => (
          <ul className="rows">
            {nodes.map((signer) => {
              const { user, party, step, state, isBlocked, signature, declineReason } = signer;
              return (
                <Row
                  key={user.id}
                  leading={<Avatar name={user.name} />}
                  title={user.name}
                  detail={joinDetails(
                    user.isOutsider && (user.email ?? t("Outsider")),
                    party,
                    hasSteps && t("Step {step}", { step }),
                    signature && describeSignature(signature, canSeeAll),
                  )}
                  badges={
                    <>
                      {isBlocked && !signature && <Badge tone="warning">{t("Not allowed to sign")}</Badge>}
                      {signature && <DisputeBadge signature={signature} />}
                      <StateBadge state={state} isVote={isVote} />
                    </>
                  }
                  actions={
                    <>
                      {signature && <SignatureActions signature={signature} />}
                      <SignerLinks target={target} signer={signer} />
                    </>
                  }
                >
                  <SignerTrail signer={signer} />
                  {signature && <SignatureNotes signature={signature} />}
                  {signature && <ChoiceList votes={signature.votes} />}
                  {signature && <ValueList values={signature.values} fields={fields} />}
                  {state === "DECLINED" && declineReason && <p className="prose">{declineReason}</p>}
                </Row>
              );
            })}
          </ul>
        )}
      </PagedResult>
    </Section>
  );
}

/** For a version that was signed without a request: on paper, or by its subject. */
export function SignatureList({ versionId, canSeeAll }: { versionId: string; canSeeAll: boolean }) {
  const signatures = usePagedQuery(VersionSignaturesDocument, { id: versionId }, (data) => data.signatures);
  return (
    <Section title={t("Signers")}>
      <PagedResult query={signatures} empty={<p className="muted">{t("There are no signatures that you may see.")}</p>}>
        {(nodes) => (
          <ul className="rows">
            {nodes.map((signature) => (
              <Row
                key={signature.id}
                leading={<Avatar name={signature.signerName} />}
                title={signature.signerName}
                detail={describeSignature(signature, canSeeAll)}
                badges={<DisputeBadge signature={signature} />}
                actions={<SignatureActions signature={signature} />}
              >
                <SignatureNotes signature={signature} />
              </Row>
            ))}
          </ul>
        )}
      </PagedResult>
    </Section>
  );
}

/** Only those who manage are given the scan, so for others its absence says nothing. */
function describeSignature(signature: ListedSignatureFragment, canSeeScan: boolean) {
  const { method, scan, units, authentication, tokenIssuedBy } = signature;
  const issuer = tokenIssuedBy ?? { name: t("Someone") };
  const scanLabel = scan ? t("With a scan") : t("Without a scan");
  return joinDetails(
    units.map(({ name }) => name).join(", "),
    describeOrigin(signature),
    authentication === "SIGNING_LINK" && t("By a link from {name}", issuer),
    authentication === "IN_PERSON" && t("In person, with {name}", issuer),
    signature.passkeyId && t("With a passkey"),
    authentication === "EMAIL_CODE" && t("Confirmed by a code"),
    method === "MANUAL_PAPER" && canSeeScan && scanLabel,
    method === "EXTERNAL_PROVIDER" && t("With the external provider"),
  );
}

function SignatureNotes({ signature }: { signature: ListedSignatureFragment }) {
  const addressChange = describeAddressChange(signature);
  return (
    <>
      {addressChange && <p className="hint">{addressChange}</p>}
      <DisputeNote signature={signature} />
    </>
  );
}

function SignatureActions({ signature }: { signature: ListedSignatureFragment }) {
  const { id, scan } = signature;
  async function verify() {
    const { node } = await request(VerifySignatureDocument, { id });
    const verification = node && "verification" in node ? node.verification : null;
    const { isValid, problems } = requireValue(verification);
    if (isValid) return;

    const reasons = problems.map((problem) => t(problemLabels[problem]));
    throw new InputError([t("This signature does not verify."), ...reasons].join(" "));
  }
  return (
    <>
      <DisputeButton signature={signature} />
      {scan && <FileDownload file={scan} iconOnly />}
      <ActionButton
        iconOnly
        icon={ShieldCheck}
        label={t("Verify")}
        successMessage={t("The signature, the log and the file agree.")}
        action={verify}
      />
      <ProofDownloads signatureId={id} iconOnly />
    </>
  );
}
