import { PenLine } from "lucide-react";
import { SigningStateDocument, type FullDocumentFragment, type SigningVersionFragment } from "../api/generated";
import { useApi } from "../api/queries";
import { DeadlineBadge, SigningBadge } from "../documents/badges";
import { useVersionChoice } from "../documents/VersionChoice";
import { facts, formatTime } from "../i18n/format";
import { t } from "../i18n/translate";
import { partyOf } from "../pickers/parties";
import { Banner } from "../ui/Banner";
import { Facts } from "../ui/lists";
import { Loaded } from "../ui/Loaded";
import { Empty, Section } from "../ui/Page";
import { QuorumBar } from "./QuorumBar";
import { SignatureList, SignerList } from "./SignerList";
import { SigningActions } from "./SigningActions";

export function SignaturesTab({ document }: { document: FullDocumentFragment }) {
  const { chosen, select } = useVersionChoice(document.versions.nodes.filter(({ status }) => status !== "DRAFT"));
  const state = useApi(SigningStateDocument, { id: chosen?.id ?? "" }, { enabled: chosen !== undefined });
  if (!chosen)
    return (
      <Empty
        icon={PenLine}
        title={t("A draft cannot be signed")}
        description={t("Issue it first, then request signatures.")}
      />
    );
  return (
    <>
      {select && <div className="actions">{select}</div>}
      <Loaded query={state}>
        {({ version }) => version && <Signing key={version.id} document={document} version={version} />}
      </Loaded>
    </>
  );
}

function Signing({ document, version }: { document: FullDocumentFragment; version: SigningVersionFragment }) {
  const { signingRequest: request, signingStatus, signedAt, revocationReason } = version;
  const actions = <SigningActions document={document} version={version} />;
  if (signingStatus === "UNSIGNED")
    return <Empty icon={PenLine} title={t("Nobody has been asked to sign this version")} actions={actions} />;

  const hasSteps = request?.groups?.some(({ step }) => step > 1) ?? false;
  const asked = request?.groups?.map((group) => partyOf(group).name + (hasSteps ? ` (${group.step})` : "")).join(", ");
  return (
    <>
      <Section
        title={t("Signing of version {number}", { number: version.number })}
        description={
          <>
            <SigningBadge status={signingStatus} />
            {signingStatus !== "REVOKED" && <DeadlineBadge deadline={request?.deadline} />}
          </>
        }
        isCard
      >
        {revocationReason && (
          <Banner tone="warning" title={t("Revoked")}>
            <span className="prose">{revocationReason}</span>
          </Banner>
        )}
        {request && <QuorumBar progress={version.signingProgress} request={request} />}
        <Facts
          items={[
            [t("Requested"), request && facts(formatTime(request.requestedAt), request.requestedBy.name)],
            [t("Completed"), signedAt && formatTime(signedAt)],
            [t("Asked"), asked],
            [t("Consent text"), request?.consentText],
          ]}
        />
        {actions}
      </Section>
      {request ? (
        <SignerList versionId={version.id} hasSteps={hasSteps} seesAll={document.viewerCan.includes("MANAGE")} />
      ) : (
        <SignatureList versionId={version.id} />
      )}
    </>
  );
}
