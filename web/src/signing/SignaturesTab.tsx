import { PenLine } from "lucide-react";
import { SigningStateDocument, type FullDocumentFragment, type SigningVersionFragment } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { DeadlineBadge, SigningBadge } from "../documents/badges";
import { mayChange } from "../documents/rights";
import { useVersionChoice } from "../documents/VersionChoice";
import { joinDetails, formatTime } from "../i18n/format";
import { t } from "../i18n/translate";
import { SignersWithoutPasskey } from "../passkeys/Demand";
import { partyOf } from "../pickers/parties";
import { VersionProxies } from "../proxies/VersionProxies";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { DescriptionList } from "../ui/lists";
import { QueryResult } from "../ui/QueryResult";
import { EmptyState, Section } from "../ui/Page";
import { ResultsSection } from "../votes/ResultsSection";
import { isEndedVote, isVote } from "../votes/state";
import { ProviderProblems } from "./ProviderProblems";
import { QuorumBar } from "./QuorumBar";
import { RefusalNotice } from "./RefusalNotice";
import { SignerChanges } from "./SignerChanges";
import { SignatureList, SignerList } from "./SignerList";
import { SigningActions } from "./SigningActions";
import { UnitList } from "./UnitList";

export function SignaturesTab({ document }: { document: FullDocumentFragment }) {
  const { chosen, select } = useVersionChoice(document.versions.nodes.filter(({ status }) => status !== "DRAFT"));
  const state = useApiQuery(SigningStateDocument, { id: chosen?.id ?? "" }, { enabled: chosen !== undefined });
  if (!chosen) {
    return (
      <EmptyState
        icon={PenLine}
        title={t("A draft cannot be signed")}
        description={t("Issue it first, then request signatures.")}
      />
    );
  }
  return (
    <>
      {select && <div className="actions">{select}</div>}
      <QueryResult query={state}>
        {({ version }) => version && <Signing key={version.id} document={document} version={version} />}
      </QueryResult>
    </>
  );
}

function Signing({ document, version }: { document: FullDocumentFragment; version: SigningVersionFragment }) {
  const { today } = useSession();
  const { signingRequest: request, signingStatus, signedAt, revocationReason } = version;
  const actions = <SigningActions document={document} version={version} />;
  if (signingStatus === "UNSIGNED") {
    return <EmptyState icon={PenLine} title={t("Nobody has been asked to sign this version")} actions={actions} />;
  }

  const canManage = document.viewerCan.includes("MANAGE");
  const hasSteps = request?.groups?.some(({ step }) => step > 1) ?? false;
  const asked = request?.groups?.map((group) => partyOf(group).name + (hasSteps ? ` (${group.step})` : "")).join(", ");
  const hasQuestions = isVote(version.signingProgress);
  const hasEnded = signingStatus === "REVOKED" || isEndedVote(version.signingProgress);
  const excluded = request?.excluded.map(({ unit, reason }) => `${unit.name}: ${reason}`).join("\n");
  const isClosed = hasEnded || version.isExpired || (request?.deadline ?? today) < today;
  const blocked = request?.blockedSigners?.map(({ name }) => name).join(", ");
  const linkTarget = {
    versionId: version.id,
    title: document.title,
    isOpen: mayChange(document, "MANAGE") && request?.method === "IN_APP" && !isClosed,
    needsEmailCode: request?.requireVerifiedIdentity ?? false,
  };
  return (
    <>
      <Section
        title={t(hasQuestions ? "Vote on version {number}" : "Signing of version {number}", { number: version.number })}
        description={
          <>
            <SigningBadge version={version} />
            {!hasEnded && <DeadlineBadge deadline={request?.deadline} isVote={hasQuestions} />}
          </>
        }
        isCard
      >
        {revocationReason && (
          <Banner tone="warning" title={t("Revoked")}>
            <span className="prose">{revocationReason}</span>
          </Banner>
        )}
        {blocked && !isClosed && (
          <Banner tone="warning" title={t("Not allowed to sign")}>
            {t(
              "These people are asked and count, but cannot sign until an administrator changes their permissions: {names}",
              {
                names: blocked,
              },
            )}
          </Banner>
        )}
        {canManage && request?.areasWereDropped && (
          <Banner tone="warning" title={t("The fields have lost their places")}>
            {t(
              "This version's pages differ from those on which the fields were placed. Signers are still asked for every field, and the values are printed on the signature sheets.",
            )}
          </Banner>
        )}
        {canManage && request?.requirePasskey && !isClosed && <SignersWithoutPasskey versionId={version.id} />}
        {canManage && request?.method === "EXTERNAL_PROVIDER" && <ProviderProblems versionId={version.id} />}
        {request && <QuorumBar progress={version.signingProgress} request={request} />}
        {request && !hasQuestions && <RefusalNotice progress={version.signingProgress} request={request} />}
        <DescriptionList
          items={[
            [t("Requested"), request && joinDetails(formatTime(request.requestedAt), request.requestedBy.name)],
            [hasQuestions ? t("Turnout reached") : t("Completed"), signedAt && formatTime(signedAt)],
            [t("Vote closed"), hasQuestions && request?.closedAt && formatTime(request.closedAt)],
            [t("Asked"), asked],
            [t("Excluded"), excluded],
            [t("Proxies"), hasQuestions && (request?.allowsProxies ? t("Allowed") : t("Not allowed"))],
            [t("Passkey"), request?.requirePasskey && t("Required")],
            [t("Consent text"), request?.consentText],
            [t("Message"), request?.message],
            [t("Copies go to"), request?.copyTo?.join(", ")],
          ]}
        />
        <SignerChanges changes={request?.changes} />
        {actions}
      </Section>
      {hasQuestions && <ResultsSection version={version} canManage={canManage} />}
      {canManage && request?.countBy === "UNIT" && <UnitList versionId={version.id} isVote={hasQuestions} />}
      {canManage && request?.allowsProxies && <VersionProxies versionId={version.id} />}
      {request ? (
        <SignerList
          target={linkTarget}
          fields={request.fields}
          isVote={hasQuestions}
          hasSteps={hasSteps}
          canSeeAll={canManage}
        />
      ) : (
        <SignatureList canSeeAll={canManage} versionId={version.id} />
      )}
    </>
  );
}
