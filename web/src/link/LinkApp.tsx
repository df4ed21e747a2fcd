import { useEffect } from "react";
import { LinkViewerDocument, SigningDocument, type LinkViewerQuery } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { language, t } from "../i18n/translate";
import { useSignerLanguage } from "../i18n/userLanguage";
import { ViewerContext } from "../session/viewer";
import { ErrorBoundary } from "../shell/ErrorBoundary";
import { useStore } from "../store";
import { ActionButton } from "../ui/Button";
import { ErrorBanner } from "../ui/ErrorBanner";
import { QueryResult, Spinner } from "../ui/QueryResult";
import { Toasts } from "../ui/Toasts";
import { DeadLink } from "./DeadLink";
import { EmailCode } from "./EmailCode";
import { LinkLayout, Notice } from "./LinkLayout";
import { LinkSigning } from "./LinkSigning";
import { PublicEntrance } from "./PublicEntrance";
import { isPublicLink, openLink, organizationInPath, updateVisit, visit, type LinkToken } from "./visit";

export function LinkApp() {
  // Everything renders again from here when the language changes.
  useStore(language);
  const code = useStore(visit)?.code ?? "";
  return (
    <>
      <ErrorBoundary resetKey={code}>
        <Screen key={code} />
      </ErrorBoundary>
      <Toasts />
    </>
  );
}

function Screen() {
  const current = useStore(visit);
  if (!current) return <IncompleteLink />;

  const { code, token, isDead, error } = current;
  if (token && !isDead) return <OpenedLink code={code} token={token} />;
  if (isPublicLink) return <PublicEntrance visit={current} />;
  const retry = <ActionButton label={t("Try again")} action={() => openLink(code)} />;
  const waiting = error ? <ErrorBanner error={error} action={retry} /> : <Spinner />;
  return <LinkLayout>{isDead ? <DeadLink code={code} /> : waiting}</LinkLayout>;
}

function IncompleteLink() {
  return (
    <LinkLayout>
      <Notice title={t("Open your link again")}>
        <p>{t("This address is not a whole signing link. Open the one that you were sent.")}</p>
      </Notice>
    </LinkLayout>
  );
}

function OpenedLink({ code, token }: { code: string; token: LinkToken }) {
  const viewing = useApiQuery(LinkViewerDocument, {});
  const signing = useApiQuery(SigningDocument, { id: token.versionId }, { enabled: !token.needsEmailCode });
  useSignerLanguage(viewing.data);
  const isInPerson = viewing.data?.signingLink?.kind === "IN_PERSON";
  useEffect(() => {
    if (isInPerson) updateVisit(code, { isInPerson });
  }, [code, isInPerson]);

  // The path decides who may frame this page, so one organization's path must not show another's link.
  if (viewing.data && viewing.data.organization.id !== organizationInPath) return <IncompleteLink />;

  function content(link: LinkViewerQuery) {
    if (token.needsEmailCode) {
      return (
        <Notice title={t("Confirm that it is you")}>
          <EmailCode reason={t("This document is personal, so it opens only with a code.")} link={link} />
        </Notice>
      );
    }
    return (
      <QueryResult query={signing}>
        {({ version }) => (version ? <LinkSigning version={version} link={link} /> : <DeadLink code={code} />)}
      </QueryResult>
    );
  }

  return (
    <LinkLayout organization={viewing.data?.organization} signerId={viewing.data?.viewer.id}>
      <QueryResult query={viewing}>{(link) => <ViewerContext value={link}>{content(link)}</ViewerContext>}</QueryResult>
    </LinkLayout>
  );
}
