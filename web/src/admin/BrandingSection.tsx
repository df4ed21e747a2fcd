import { Pencil } from "lucide-react";
import { useState } from "react";
import { BrandingDocument, UpdateOrganizationDocument, type BrandingQuery } from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { toSameOrigin } from "../api/request";
import { FileDrop } from "../files/FileDrop";
import { useUpload } from "../files/upload";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DescriptionList } from "../ui/DescriptionList";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Checkbox, Field, TextArea, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { Section } from "../ui/Page";
import { QueryResult } from "../ui/QueryResult";

const logoLimits = { maxBytes: 2 ** 20, contentTypes: ["image/png", "image/jpeg"] };
const defaultColor = "#3446c9";
const colorPattern = /^#[\da-f]{6}$/i;

export function BrandingSection() {
  const { canEdit } = useSession();
  return (
    <QueryResult query={useApiQuery(BrandingDocument, {})}>
      {({ organization }) => (
        <Section
          title={t("What signers see")}
          description={t("In every e-mail, and on the page that a signing link opens.")}
          isCard
          actions={
            canEdit("admin") && (
              <DialogButton icon={Pencil} label={t("Edit")}>
                <BrandingDialog organization={organization} />
              </DialogButton>
            )
          }
        >
          <Branding organization={organization} />
        </Section>
      )}
    </QueryResult>
  );
}

function Branding({ organization: { branding, embedOrigins } }: BrandingQuery) {
  const { logoUrl, color, readableColor, replyTo } = branding;
  const logo = logoUrl && <img className="logo-preview" src={toSameOrigin(logoUrl)} alt={t("Logo")} />;
  const swatch = color && readableColor && (
    <span className="inline">
      <span className="swatch" style={{ background: readableColor }} />
      {color === readableColor
        ? color
        : t("{color}, shown as {readableColor} to stay readable", { color, readableColor })}
    </span>
  );
  return (
    <DescriptionList
      items={[
        [t("Logo"), logo || t("Not set")],
        [t("Colour"), swatch || t("Not set")],
        [t("Replies go to"), replyTo ?? t("Not set")],
        [t("Sites that may embed it"), embedOrigins.join("\n") || t("Not set")],
      ]}
    />
  );
}

function BrandingDialog({ organization: { branding, embedOrigins } }: BrandingQuery) {
  const upload = useUpload(logoLimits);
  const [color, setColor] = useState(branding.color ?? "");

  function save(values: FormValues) {
    const input = {
      brandColor: values.optional("brandColor"),
      replyTo: values.optional("replyTo"),
      embedOrigins: values.text("embedOrigins").match(/[^\s,]+/g) ?? [],
    };
    const withoutUpload = values.has("removeLogo") ? null : undefined;
    return upload.sendIfChosen((uploadId) =>
      mutate(UpdateOrganizationDocument, { input: { ...input, logoUploadId: uploadId ?? withoutUpload } }),
    );
  }

  return (
    <FormDialog title={t("What signers see")} submitLabel={t("Save")} successMessage={t("Saved")} onSubmit={save}>
      <FileDrop upload={upload} label={t("Logo, as PNG or JPEG")} />
      {branding.logoUrl && upload.files.length === 0 && <Checkbox name="removeLogo" label={t("Remove the logo")} />}
      <Field name="brandColor" label={t("Colour")} hint={t("A light colour is darkened until it is readable.")}>
        {(control) => (
          <div className="color-choice">
            <input
              {...control}
              placeholder={defaultColor}
              autoComplete="off"
              value={color}
              onChange={(event) => setColor(event.target.value)}
            />
            <input
              type="color"
              aria-label={t("Pick a colour")}
              value={colorPattern.test(color) ? color : defaultColor}
              onChange={(event) => setColor(event.target.value)}
            />
          </div>
        )}
      </Field>
      <TextField name="replyTo" type="email" label={t("Replies go to")} defaultValue={branding.replyTo ?? ""} />
      <TextArea
        name="embedOrigins"
        label={t("Sites that may embed it")}
        hint={t("One a line, such as https://app.example.com. Only these can show the signing page in a frame.")}
        defaultValue={embedOrigins.join("\n")}
        spellCheck={false}
      />
    </FormDialog>
  );
}
