import { Globe, Printer, Settings } from "lucide-react";
import { useState } from "react";
import { createPortal } from "react-dom";
import { Link } from "wouter";
import { InputError } from "../api/errors";
import { SetTemplatePublicDocument, UpdateTemplateDocument, type FullTemplateFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { request } from "../api/request";
import { joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";
import { partyOf, type Party } from "../pickers/parties";
import { SinglePicker } from "../pickers/Picker";
import { useSession } from "../session/session";
import { QrCode } from "../signing/LinkDialog";
import { Button } from "../ui/Button";
import { CopyField } from "../ui/CopyField";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { Section } from "../ui/Page";
import { StayPicker } from "./SendingFields";

interface Props {
  template: FullTemplateFragment;
}

export function PublicLink({ template }: Props) {
  const { server } = useSession();
  const { publicUrl, parties } = template;
  const description = t("Anyone who has it confirms their address, fills the form in and signs as {party}.", {
    party: parties[0] ?? "",
  });
  return (
    <Section title={t("Public link")} description={description} isCard>
      {publicUrl && <LiveLink template={template} url={publicUrl} />}
      {!publicUrl && !server.canSendMail && <p>{t("This server sends no e-mail, so it cannot confirm an address.")}</p>}
      {!publicUrl && server.canSendMail && (
        <div className="actions">
          <DialogButton icon={Globe} label={t("Turn the link on")}>
            <SettingsDialog template={template} />
          </DialogButton>
        </div>
      )}
    </Section>
  );
}

function LiveLink({ template, url }: Props & { url: string }) {
  const { organization, server } = useSession();
  const { id, name, publicBatch, publicLimit, publicUnit } = template;
  const answers = t("{count} of at most {limit} copies", { count: publicBatch?.total ?? 0, limit: publicLimit });
  return (
    <>
      {!server.canSendMail && <p>{t("This server sends no e-mail, so it cannot confirm an address.")}</p>}
      <CopyField label={t("Link")} value={url} />
      <QrCode url={url} />
      {publicBatch && <Link href={`/batches/${publicBatch.id}`}>{joinDetails(answers, publicUnit?.name)}</Link>}
      <div className="actions">
        <Button icon={Printer} label={t("Print the QR code")} onClick={() => print()} />
        <DialogButton icon={Settings} label={t("Settings")}>
          <SettingsDialog template={template} />
        </DialogButton>
        <DialogButton label={t("Turn the link off")}>
          <FormDialog
            title={t("Turn the link off")}
            description={t("This link and its printed codes end for good. Turning it on again gives a new one.")}
            submitLabel={t("Turn the link off")}
            isDestructive
            onSubmit={() => mutate(SetTemplatePublicDocument, { id, isPublic: false })}
          />
        </DialogButton>
      </div>
      {createPortal(
        <div className="printed-sheet">
          <p>{organization.name}</p>
          <h1>{name}</h1>
          <QrCode url={url} />
          <p>{t("Point your phone's camera at the code, and open the link that it shows.")}</p>
          <code>{url}</code>
        </div>,
        document.body,
      )}
    </>
  );
}

/** Turns the link on too, if it is off. */
function SettingsDialog({ template }: Props) {
  const { viewer } = useSession();
  const { id, parties, publicUrl, publicLimit, publicUnit, publicSigners } = template;
  const otherParties = parties.slice(1);
  const [stay, setStay] = useState(publicUnit ? partyOf({ user: null, unit: publicUnit, role: null }) : undefined);
  const [signers, setSigners] = useState(() =>
    otherParties.map((_, index): Party | undefined => {
      const user = publicSigners[index] ?? (index === 0 ? viewer : null);
      return user ? partyOf({ user, unit: null, role: null }) : undefined;
    }),
  );

  async function save(values: FormValues) {
    const publicSignerIds = otherParties.map((party, index) => {
      const signer = signers[index];
      if (!signer) throw new InputError(t("Choose who signs as {party}.", { party }));
      return signer.id;
    });
    const input = {
      id,
      publicSignerIds,
      publicUnitId: stay?.id ?? null,
      publicLimit: Number(values.text("publicLimit")),
    };
    if (publicUrl) return mutate(UpdateTemplateDocument, { input });
    await request(UpdateTemplateDocument, { input });
    return mutate(SetTemplatePublicDocument, { id, isPublic: true });
  }

  return (
    <FormDialog
      title={t("Public link")}
      description={t("The copies are made in your name.")}
      submitLabel={publicUrl ? t("Save") : t("Turn the link on")}
      onSubmit={save}
    >
      {otherParties.map((party, index) => (
        <SinglePicker
          key={party}
          label={party}
          kinds={["user"]}
          value={signers[index]}
          onChange={(signer) => setSigners(signers.with(index, signer))}
        />
      ))}
      <StayPicker template={template} value={stay} onChange={setStay} />
      <TextField
        name="publicLimit"
        type="number"
        label={t("At most this many copies")}
        min={1}
        max={100_000}
        defaultValue={publicLimit}
        required
      />
    </FormDialog>
  );
}
