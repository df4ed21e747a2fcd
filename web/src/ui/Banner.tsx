import { CircleAlert, CircleCheck, Info, TriangleAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

export type Tone = "neutral" | "info" | "success" | "warning" | "danger";

const icons = { neutral: Info, info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

interface Props {
  tone?: Tone;
  icon?: LucideIcon;
  title?: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function Banner({ tone = "info", icon: Icon = icons[tone], title, action, children }: Props) {
  return (
    <div className={`banner ${tone}`} role={tone === "danger" ? "alert" : "status"}>
      <Icon />
      <div className="banner-text">
        {title && <strong>{title}</strong>}
        {children}
      </div>
      {action && <div className="actions">{action}</div>}
    </div>
  );
}

export function Badge({ tone = "neutral", icon: Icon, children }: Pick<Props, "tone" | "icon" | "children">) {
  return (
    <span className={`badge ${tone}`}>
      {Icon && <Icon />}
      {children}
    </span>
  );
}
