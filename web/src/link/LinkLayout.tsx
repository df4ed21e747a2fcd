import { useLayoutEffect, type ReactNode } from "react";
import type { LinkViewerQuery } from "../api/generated";
import { toSameOrigin } from "../api/request";
import { t } from "../i18n/translate";
import { LanguageChoice } from "../i18n/LanguageChoice";
import { rememberSignerLanguage } from "../i18n/userLanguage";
import { useStore } from "../store";
import { ActionButton } from "../ui/Button";
import { useTitle } from "../ui/title";
import { useReportedHeight } from "./frame";
import { endVisit, isPublicLink, restartVisit, visit } from "./visit";

function useBrandColor(color: string | null | undefined) {
  useLayoutEffect(() => {
    if (!color) return;
    const root = document.documentElement;
    root.style.setProperty("--brand", color);
    root.classList.add("branded");
    return () => root.classList.remove("branded");
  }, [color]);
}

// The manager was signed out before this page opened, so the sign-in page is all that this leads to.
async function handBack() {
  await endVisit();
  location.replace("/sign-in");
}

type Organization = LinkViewerQuery["organization"];

interface Props {
  organization?: Pick<Organization, "name" | "branding"> & Partial<Organization>;
  signerId?: string;
  children: ReactNode;
}

export function LinkLayout({ organization, signerId, children }: Props) {
  const logoUrl = organization?.branding.logoUrl;
  const { code = "", token, isInPerson } = useStore(visit) ?? {};
  useBrandColor(organization?.branding.readableColor);
  useReportedHeight(organization?.embedOrigins);
  return (
    <div className="link-page">
      {organization && (
        <header>
          {logoUrl && <img src={toSameOrigin(logoUrl)} alt="" />}
          <strong className="grow">{organization.name}</strong>
        </header>
      )}
      <main className="page">{children}</main>
      <footer>
        <LanguageChoice onChosen={(chosen) => signerId && rememberSignerLanguage(signerId, chosen)} />
        {isInPerson && <ActionButton label={t("Finish and hand back")} action={handBack} />}
        {isPublicLink && token && <ActionButton label={t("Leave this form")} action={() => restartVisit(code)} />}
      </footer>
    </div>
  );
}

/** Stands in for the document while there is none to show. */
export function Notice({ title, children }: { title: string; children: ReactNode }) {
  useTitle(title);
  return (
    <div className="notice card stack">
      <h1>{title}</h1>
      {children}
    </div>
  );
}
