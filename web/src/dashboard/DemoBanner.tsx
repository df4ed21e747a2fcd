import { ExternalLink, Sparkles } from "lucide-react";
import { useState } from "react";
import { requireValue } from "../api/errors";
import { CreateTokenDocument, type SigningCardFragment } from "../api/generated";
import { request } from "../api/request";
import { t } from "../i18n/translate";
import { signInLink } from "../session/credentials";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { ActionButton } from "../ui/Button";
import { CopyField } from "../ui/CopyField";
import { CloseDialogContext, Dialog } from "../ui/Dialog";

/** Offers the link of a member who has yet to sign one of these documents. */
export function DemoBanner({ documents }: { documents: SigningCardFragment[] }) {
  const { viewer } = useSession();
  const [memberLink, setMemberLink] = useState<{ name: string; link: string }>();
  const candidates = documents
    .flatMap((document) => document.currentVersion?.signingRequest?.pending.nodes ?? [])
    .map(({ user }) => user);
  const member = candidates.find(({ role }) => role?.key === "member") ?? candidates.find(({ id }) => id !== viewer.id);

  async function makeLink() {
    const { id, name } = requireValue(member);
    const { createAccessToken } = await request(CreateTokenDocument, { input: { userId: id, label: "Demo" } });
    setMemberLink({ name, link: signInLink(requireValue(createAccessToken).secret) });
  }

  return (
    <>
      <Banner
        icon={Sparkles}
        title={t("This is a demo community")}
        action={member && <ActionButton variant="primary" label={t("Get a member's link")} action={makeLink} />}
      >
        {member
          ? t("Sign as a member in a second window, and watch this one move.")
          : t("Request signatures on a document to see them arrive here.")}
      </Banner>
      {memberLink && (
        <CloseDialogContext value={() => setMemberLink(undefined)}>
          <Dialog
            title={t("Sign as {name}", memberLink)}
            description={t("Each window keeps its own user, so you stay signed in here.")}
          >
            <a
              className="button primary"
              href={memberLink.link}
              target="_blank"
              rel="noreferrer"
              onClick={() => setMemberLink(undefined)}
            >
              <ExternalLink />
              {t("Open in a new window")}
            </a>
            <CopyField label={t("Sign-in link")} value={memberLink.link} />
          </Dialog>
        </CloseDialogContext>
      )}
    </>
  );
}
