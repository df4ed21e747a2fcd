import type { ReactNode } from "react";
import { Link } from "wouter";
import { t } from "../i18n/translate";

export { DescriptionList } from "./DescriptionList";

interface RowProps {
  leading?: ReactNode;
  title: string;
  /** Makes the whole row a link. */
  href?: string;
  detail?: string;
  badges?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** One item of a `<ul className="rows">`. */
export function Row({ leading, title, href, detail, badges, actions, children }: RowProps) {
  return (
    <li className="row">
      {leading}
      <div className="row-body">
        <div className="row-text">
          {href ? (
            <Link className="row-title" href={href}>
              {title}
            </Link>
          ) : (
            <span className="row-title">{title}</span>
          )}
          {detail && <span className="hint">{detail}</span>}
          {children}
        </div>
        <div className="inline">
          {badges}
          {actions && <div className="actions">{actions}</div>}
        </div>
      </div>
    </li>
  );
}

export function Avatar({ name }: { name: string }) {
  const firstLetters = name.match(/(?<=^|\s)\p{L}/gu) ?? [];
  const initials = firstLetters.slice(0, 2).join("");
  const hue = [...name].reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 360, 0);
  return <span className="avatar" aria-hidden data-initials={initials} style={{ ["--hue" as string]: hue }} />;
}

/** An empty heading stands over the row's buttons. */
export function Table({ label, headings, children }: { label: string; headings: string[]; children: ReactNode }) {
  return (
    <div className="table" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={column} scope="col">
                {heading || <span className="visually-hidden">{t("Actions")}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
