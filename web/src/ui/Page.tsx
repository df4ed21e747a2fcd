import { ChevronLeft, SearchX } from "lucide-react";
import { useId, type ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { t } from "../i18n/translate";
import { EmptyState } from "./EmptyState";
import { useTitle } from "./title";

export { EmptyState };

interface HeadingProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export interface LinkTarget {
  href: string;
  label: string;
}

export function Page({ title, description, actions, back, children }: HeadingProps & { back?: LinkTarget }) {
  useTitle(title);
  return (
    <div className="page">
      <div>
        {back && (
          <Link className="back" href={back.href}>
            <ChevronLeft />
            {back.label}
          </Link>
        )}
        <div className="heading">
          <div>
            <h1>{title}</h1>
            {description && <div className="inline muted">{description}</div>}
          </div>
          {actions && <div className="actions">{actions}</div>}
        </div>
      </div>
      {children}
    </div>
  );
}

export function Section({ title, description, actions, isCard, children }: HeadingProps & { isCard?: boolean }) {
  const id = useId();
  return (
    <section className={isCard ? "card stack" : "stack"} aria-labelledby={id}>
      <div className="heading">
        <div>
          <h2 id={id}>{title}</h2>
          {description && <div className="inline muted">{description}</div>}
        </div>
        {actions && <div className="actions">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

function scrollIntoView(tab: HTMLAnchorElement | null) {
  const tabBar = tab?.parentElement;
  if (tabBar) tabBar.scrollLeft = tab.offsetLeft - (tabBar.clientWidth - tab.clientWidth) / 2;
}

export function Tabs({ label, tabs }: { label: string; tabs: LinkTarget[] }) {
  const [path] = useLocation();
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          {...(tab.href === path && { "aria-current": "page", ref: scrollIntoView })}
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}

export function NotFound() {
  return (
    <Page title={t("Not found")}>
      <EmptyState
        icon={SearchX}
        title={t("This does not exist, or you may not see it.")}
        actions={
          <Link className="button secondary" href="/">
            {t("Go to the start")}
          </Link>
        }
      />
    </Page>
  );
}
