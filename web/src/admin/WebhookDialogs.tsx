import { Pencil, Trash2 } from "lucide-react";
import { useState } from "react";
import { requireValue } from "../api/errors";
import {
  CreateWebhookDocument,
  DeleteWebhookDocument,
  EventTypesDocument,
  RotateWebhookSecretDocument,
  TestWebhookDocument,
  UpdateWebhookDocument,
  type ListedWebhookFragment,
} from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { t } from "../i18n/translate";
import { ActionButton } from "../ui/Button";
import { CopyField } from "../ui/CopyField";
import { Dialog, DialogButton, FormDialog } from "../ui/Dialog";
import { Checkbox, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";

export function NewWebhookDialog() {
  const [secret, setSecret] = useState<string>();
  async function create(values: FormValues) {
    const { createWebhook } = await mutate(CreateWebhookDocument, readEndpoint(values));
    setSecret(requireValue(createWebhook).secret);
  }
  if (secret) return <SecretDialog title={t("Webhook added")} secret={secret} />;
  return (
    <FormDialog title={t("Add a webhook")} submitLabel={t("Create")} staysOpen onSubmit={create}>
      <EndpointFields url="" chosenTypes={[]} />
    </FormDialog>
  );
}

export function WebhookActions({ webhook }: { webhook: ListedWebhookFragment }) {
  const { id, url } = webhook;
  return (
    <>
      <ActionButton
        label={t("Send a test")}
        successMessage={t("The test is on its way. Deliveries show how it went.")}
        action={() => mutate(TestWebhookDocument, { id })}
      />
      <DialogButton label={t("New secret")}>
        <NewSecretDialog id={id} />
      </DialogButton>
      <DialogButton iconOnly icon={Pencil} label={t("Edit {name}", { name: url })}>
        <EditDialog webhook={webhook} />
      </DialogButton>
      <DialogButton iconOnly icon={Trash2} label={t("Delete {name}", { name: url })}>
        <FormDialog
          title={t("Delete this webhook?")}
          description={url}
          submitLabel={t("Delete")}
          isDestructive
          onSubmit={() => mutate(DeleteWebhookDocument, { id })}
        />
      </DialogButton>
    </>
  );
}

function EditDialog({ webhook }: { webhook: ListedWebhookFragment }) {
  function save(values: FormValues) {
    const isEnabled = values.all("isEnabled").length > 0;
    return mutate(UpdateWebhookDocument, { id: webhook.id, isEnabled, ...readEndpoint(values) });
  }
  return (
    <FormDialog title={t("Edit the webhook")} submitLabel={t("Save")} onSubmit={save}>
      <Checkbox name="isEnabled" label={t("Enabled")} defaultChecked={webhook.isEnabled} />
      <EndpointFields url={webhook.url} chosenTypes={webhook.eventTypes} />
    </FormDialog>
  );
}

function NewSecretDialog({ id }: { id: string }) {
  const [secret, setSecret] = useState<string>();
  async function rotate() {
    const { rotateWebhookSecret } = await mutate(RotateWebhookSecretDocument, { id });
    setSecret(requireValue(rotateWebhookSecret).secret);
  }
  if (secret) return <SecretDialog title={t("New secret")} secret={secret} />;
  return (
    <FormDialog
      title={t("New secret")}
      description={t("The present secret goes on working for a day.")}
      submitLabel={t("Create")}
      staysOpen
      onSubmit={rotate}
    />
  );
}

function SecretDialog({ title, secret }: { title: string; secret: string }) {
  return (
    <Dialog title={title} description={t("Copy it now: it is not shown again.")}>
      <CopyField label={t("Signing secret")} value={secret} />
    </Dialog>
  );
}

const readEndpoint = (values: FormValues) => ({ url: values.text("url"), eventTypes: values.all("eventTypes") });

function EndpointFields({ url, chosenTypes }: { url: string; chosenTypes: readonly string[] }) {
  const knownTypes = useApiQuery(EventTypesDocument, {}).data?.eventTypes ?? [];
  // A chosen type is offered even if it is unknown or the list has not come, so that saving never drops it.
  const types = [...new Set([...chosenTypes, ...knownTypes])];
  return (
    <>
      <TextField name="url" type="url" label="URL" placeholder="https://" defaultValue={url} required />
      <details open={chosenTypes.length > 0}>
        <summary>{t("Send only some events")}</summary>
        <div className="columns">
          {types.map((type) => (
            <Checkbox
              key={type}
              name="eventTypes"
              value={type}
              label={type}
              defaultChecked={chosenTypes.includes(type)}
            />
          ))}
        </div>
      </details>
    </>
  );
}
