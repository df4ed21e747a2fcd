import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  icon: LucideIcon;
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
}

export function EmptyState({ icon: Icon, title, description, actions }: Props) {
  return (
    <div className="empty">
      <Icon />
      <strong>{title}</strong>
      {description && <p className="muted">{description}</p>}
      {actions}
    </div>
  );
}
