import { useState } from "react";
import { requireValue } from "../api/errors";
import {
  CreateSigningLinkDocument,
  RevokeSigningLinkDocument,
  SignInOptionsDocument,
  type ListedLinkFragment,
  type SignerTrailFragment,
} from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { request, toSameOrigin } from "../api/request";
import { formatTime, joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { handOver } from "../session/signOut";
import { Banner } from "../ui/Banner";
import { ActionButton } from "../ui/Button";
import { CloseDialogContext, Dialog, DialogButton, FormDialog } from "../ui/Dialog";
import { Row } from "../ui/lists";
import { LinkDialog, type HandedOutLink } from "./LinkDialog";

/** The request that links are made for. */
export interface LinkTarget {
  versionId: string;
  title: string;
  /** Whether it can be signed in the app now. */
  isOpen: boolean;
  needsEmailCode: boolean;
}

interface Props {
  target: LinkTarget;
  signer: SignerTrailFragment;
}

/** What a manager can do to get one signer to the document. */
export function SignerLinks({ target, signer }: Props) {
  const { viewer, canEdit } = useSession();
  const { user, state, links } = signer;
  if (!links) return null;
  const isSelf = user.id === viewer.id;
  const mayCreate = target.isOpen && state !== "SIGNED" && (isSelf || canEdit("publishing"));
  return (
    <>
      {mayCreate && <CopyLinkButton target={target} signer={signer} />}
      {mayCreate && !isSelf && state !== "WAITING" && (
        <DialogButton label={t("Sign in person")}>
          <InPersonDialog target={target} signer={signer} />
        </DialogButton>
      )}
      <DialogButton variant="ghost" label={t("Links")} aria-label={t("Links of {name}", { name: user.name })}>
        <LinkList name={user.name} links={links} />
      </DialogButton>
    </>
  );
}

function EmailCodeNote({ target, signer }: Props) {
  if (!target.needsEmailCode) return null;
  return (
    <Banner tone="warning">
      {t("This request needs a verified identity, so {name} must also confirm a code that is e-mailed to them.", {
        name: signer.user.name,
      })}
    </Banner>
  );
}

function CopyLinkButton({ target, signer }: Props) {
  const [link, setLink] = useState<HandedOutLink>();
  async function create() {
    const input = { versionId: target.versionId, signerId: signer.user.id };
    const { createSigningLink } = await mutate(CreateSigningLinkDocument, { input });
    const { url, signingLink } = requireValue(createSigningLink);
    setLink({ url, expiresAt: signingLink.expiresAt, isCopied: await copy(url) });
  }
  return (
    <>
      <ActionButton label={t("Copy link")} action={create} />
      {link && (
        <CloseDialogContext value={() => setLink(undefined)}>
          <LinkDialog link={link} title={target.title} name={signer.user.name}>
            <EmailCodeNote target={target} signer={signer} />
          </LinkDialog>
        </CloseDialogContext>
      )}
    </>
  );
}

/** Plain HTTP has no clipboard, and Safari refuses it this long after the click. The dialog has a button for those. */
async function copy(text: string) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

function InPersonDialog({ target, signer }: Props) {
  const { viewer, server } = useSession();
  const hasProvider = Boolean(useApiQuery(SignInOptionsDocument, {}).data?.server.identityProviderUrl);
  const email = server.canSendMail ? viewer.email : null;
  const { id: signerId, name } = signer.user;

  async function start() {
    const input = { versionId: target.versionId, signerId, inPerson: true };
    const { createSigningLink } = await request(CreateSigningLinkDocument, { input });
    await handOver(toSameOrigin(requireValue(createSigningLink).url), email);
  }

  return (
    <FormDialog
      title={t("{name} signs on this device", { name })}
      description={t("They have 30 minutes. The signature will say that you were present.")}
      submitLabel={t("Sign out and hand over")}
      staysOpen
      onSubmit={start}
    >
      <p>
        {t("You are signed out of every window in this browser first, so that they reach nothing but this document.")}{" "}
        {email
          ? t("Afterwards, a link sent to {email} brings you back here.", { email })
          : t("Afterwards you must sign in again, so keep your access token or password at hand.")}
      </p>
      {hasProvider && !email && (
        <Banner tone="warning">
          {t("Sign out at your identity provider too. While it remembers you, single sign-on lets anyone in as you.")}
        </Banner>
      )}
      <EmailCodeNote target={target} signer={signer} />
    </FormDialog>
  );
}

function describeKind({ kind, createdBy }: ListedLinkFragment) {
  const name = createdBy?.name ?? t("Someone");
  if (kind === "MAILED") return t("Sent by e-mail");
  return kind === "IN_PERSON" ? t("In person, with {name}", { name }) : t("Handed out by {name}", { name });
}

function LinkList({ name, links }: { name: string; links: ListedLinkFragment[] }) {
  return (
    <Dialog title={t("Links of {name}", { name })} description={t("Revoking a link closes it on every device.")}>
      {links.length === 0 ? (
        <p className="muted">{t("There are no links.")}</p>
      ) : (
        <ul className="rows">
          {links.map((link) => (
            <Row
              key={link.id}
              title={describeKind(link)}
              detail={joinDetails(formatTime(link.createdAt), t("Until {date}", { date: formatTime(link.expiresAt) }))}
              actions={
                <ActionButton
                  label={t("Revoke")}
                  successMessage={t("The link no longer works")}
                  action={() => mutate(RevokeSigningLinkDocument, { id: link.id })}
                />
              }
            />
          ))}
        </ul>
      )}
    </Dialog>
  );
}
