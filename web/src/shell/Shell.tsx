import {
  Braces,
  Files,
  IdCard,
  Inbox,
  KeyRound,
  LayoutDashboard,
  LayoutTemplate,
  LogOut,
  Settings,
} from "lucide-react";
import { Suspense, useEffect, useRef, useState, type ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { joinDetails } from "../i18n/format";
import { translateBuiltInName } from "../i18n/labels";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { ExportButton } from "../session/ExportButton";
import { signOut } from "../session/signOut";
import { ActionButton } from "../ui/Button";
import { CloseDialogContext, Dialog } from "../ui/Dialog";
import { Avatar } from "../ui/lists";
import { Spinner } from "../ui/QueryResult";
import { ErrorBoundary } from "./ErrorBoundary";
import { OfflineNotice } from "./OfflineNotice";
import { Preferences } from "./Preferences";

/** The parts of the console that the viewer may use. The first is where they start. */
export function useNavItems() {
  const { canView, canEdit } = useSession();
  const seesDocuments = canView("documents") || canView("personal_documents");
  const seesAdmin = canView("people") || canView("admin") || canView("audit");
  return [
    canView("dashboard") && { href: "/dashboard", label: t("Dashboard"), icon: LayoutDashboard },
    canView("signatures") && { href: "/inbox", label: t("To sign"), icon: Inbox },
    seesDocuments && { href: "/documents", label: t("Documents"), icon: Files },
    canEdit("publishing") && { href: "/templates", label: t("Templates"), icon: LayoutTemplate },
    canView("personal_documents") && { href: "/my-documents", label: t("My papers"), icon: IdCard },
    seesAdmin && { href: "/admin", label: t("Admin"), icon: Settings },
  ].filter((item) => item !== false);
}

export function Shell({ children }: { children: ReactNode }) {
  const { organization, canView } = useSession();
  const [path] = useLocation();
  const navItems = useNavItems();
  const main = useRef<HTMLElement>(null);
  const section = path.replace(/^\/(sign\/|proxies)/, "/inbox/").replace(/^\/batches/, "/templates");

  // A link that led here may be gone, and the focus with it. Reading then starts at the new page.
  useEffect(() => {
    scrollTo(0, 0);
    if (document.activeElement === document.body) main.current?.focus({ preventScroll: true });
  }, [path]);

  return (
    <div className="shell">
      <header className="sidebar">
        <a className="skip button primary" href="#main">
          {t("Skip to the content")}
        </a>
        <Link className="brand" href="/">
          <img src="/logo.svg" alt="" />
          <span>
            Countersign
            <span className="hint">{organization.name}</span>
          </span>
        </Link>
        <nav aria-label={t("Main")}>
          {navItems.map(({ href, label, icon: Icon }) => (
            <Link key={href} href={href} aria-current={section.startsWith(href) ? "page" : undefined}>
              <Icon />
              {label}
            </Link>
          ))}
          {canView("admin") && (
            <a className="wide-only" href="/graphiql">
              <Braces />
              GraphiQL
            </a>
          )}
        </nav>
        <Account />
      </header>
      <main id="main" ref={main} tabIndex={-1}>
        <OfflineNotice />
        <ErrorBoundary resetKey={path}>
          <Suspense fallback={<Spinner />}>{children}</Suspense>
        </ErrorBoundary>
      </main>
    </div>
  );
}

function Account() {
  const { viewer, organization, server } = useSession();
  const [isOpen, setOpen] = useState(false);
  const role = viewer.role && translateBuiltInName(viewer.role.name);
  return (
    <>
      <button
        className="account"
        aria-label={t("Account: {name}", { name: viewer.name })}
        onClick={() => setOpen(true)}
      >
        <Avatar name={viewer.name} />
        <span className="wide-only">
          {viewer.name}
          <span className="hint">{role}</span>
        </span>
      </button>
      {isOpen && (
        <CloseDialogContext value={() => setOpen(false)}>
          <Dialog title={viewer.name} description={joinDetails(viewer.email, role, organization.name)}>
            <Preferences />
            {server.passkeyHost && (
              <Link className="button secondary" href="/passkeys" onClick={() => setOpen(false)}>
                <KeyRound />
                {t("Passkeys")}
              </Link>
            )}
            <ExportButton userId={viewer.id} label={t("Download my data")} />
            <ActionButton icon={LogOut} label={t("Sign out")} action={signOut} />
          </Dialog>
        </CloseDialogContext>
      )}
    </>
  );
}
