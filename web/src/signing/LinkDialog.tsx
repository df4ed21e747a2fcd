import { Printer } from "lucide-react";
import { QRCodeSVG } from "qrcode.react";
import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import { formatDate } from "../i18n/format";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { Button } from "../ui/Button";
import { CopyField } from "../ui/CopyField";
import { Dialog } from "../ui/Dialog";

export interface HandedOutLink {
  url: string;
  expiresAt: string;
  isCopied: boolean;
}

interface Props {
  link: HandedOutLink;
  /** The document's. */
  title: string;
  /** The signer's. */
  name: string;
}

export function QrCode({ url }: { url: string }) {
  return <QRCodeSVG className="qr-code" value={url} level="M" marginSize={4} role="img" aria-label={t("QR code")} />;
}

export function LinkDialog({ link, title, name, children }: Props & { children?: ReactNode }) {
  return (
    <Dialog
      title={t("Link for {name}", { name })}
      description={t("Whoever has it can sign as this person. The signature will say that you handed it out.")}
    >
      {link.isCopied && <Banner tone="success">{t("Copied. Paste it into a chat or a text message.")}</Banner>}
      {children}
      <CopyField
        label={t("Signing link")}
        hint={t("It works until {date}, and is not shown again.", { date: formatDate(link.expiresAt) })}
        value={link.url}
      />
      <QrCode url={link.url} />
      <Button icon={Printer} label={t("Print the QR code")} onClick={() => print()} />
      {createPortal(<PrintedSheet link={link} title={title} name={name} />, document.body)}
    </Dialog>
  );
}

/** All that is printed while the dialog is open. */
function PrintedSheet({ link, title, name }: Props) {
  const { viewer, organization } = useSession();
  return (
    <div className="printed-sheet">
      <p>{organization.name}</p>
      <h1>{title}</h1>
      <p>{t("{sender} asks {name} to sign this document.", { sender: viewer.name, name })}</p>
      <QrCode url={link.url} />
      <p>{t("Point your phone's camera at the code, and open the link that it shows.")}</p>
      <code>{link.url}</code>
      <p>
        {t("It works until {date}. Keep this sheet to yourself: whoever has it can sign in your name.", {
          date: formatDate(link.expiresAt),
        })}
      </p>
    </div>
  );
}
