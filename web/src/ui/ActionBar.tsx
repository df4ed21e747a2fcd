import { Menu, MenuButton, MenuItem, MenuProvider } from "@ariakit/react";
import { Ellipsis, type LucideIcon } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { t } from "../i18n/translate";
import { ActionButton, Button, useAction } from "./Button";
import { CloseDialogContext, DialogButton } from "./Dialog";

/** Something that a page offers. It opens a dialog, or runs at once. */
export type Action = { label: string; icon: LucideIcon; isDestructive?: boolean } & (
  { dialog: ReactNode } | { run: () => Promise<unknown> }
);

/** Falsy where the action is not offered now. */
export type MaybeAction = Action | false | null | undefined;

const isOffered = (action: MaybeAction): action is Action => Boolean(action);

interface Props {
  /** What most people come to do. */
  main?: MaybeAction;
  beside?: MaybeAction[];
  /** These are in a menu. */
  more: MaybeAction[];
}

/** One main action, a few beside it, and a menu of the rest. */
export function ActionBar({ main, beside = [], more }: Props) {
  const inMenu = more.filter(isOffered);
  return (
    <>
      {[main, ...beside].filter(isOffered).map((action) => {
        const { label, icon } = action;
        const button = { label, icon, variant: action === main ? "primary" : "secondary" } as const;
        return "dialog" in action ? (
          <DialogButton key={label} {...button}>
            {action.dialog}
          </DialogButton>
        ) : (
          <ActionButton key={label} {...button} action={action.run} />
        );
      })}
      {inMenu.length > 0 && <MoreMenu actions={inMenu} />}
    </>
  );
}

function MoreMenu({ actions }: { actions: Action[] }) {
  const [openLabel, setOpenLabel] = useState<string>();
  const { isBusy, run } = useAction();
  const button = useRef<HTMLButtonElement>(null);
  const opened = actions.find(({ label }) => label === openLabel);

  function choose(action: Action) {
    // A dialog gives the focus back to what had it, and the item is about to go.
    button.current?.focus();
    if ("dialog" in action) {
      setOpenLabel(action.label);
    } else {
      void run(action.run);
    }
  }

  return (
    <>
      <MenuProvider placement="bottom-end">
        <MenuButton ref={button} render={<Button icon={Ellipsis} label={t("More")} isBusy={isBusy} />} />
        <Menu className="menu" gutter={4} overflowPadding={8} unmountOnHide>
          {actions.map((action) => (
            <MenuItem
              key={action.label}
              className={action.isDestructive ? "destructive" : undefined}
              onClick={() => choose(action)}
            >
              <action.icon />
              {action.label}
            </MenuItem>
          ))}
        </Menu>
      </MenuProvider>
      {opened && "dialog" in opened && (
        <CloseDialogContext value={() => setOpenLabel(undefined)}>{opened.dialog}</CloseDialogContext>
      )}
    </>
  );
}
