import { PenLine } from "lucide-react";
import { useState } from "react";
import { InputError } from "../api/errors";
import {
  DeclineToSignDocument,
  SignDocumentDocument,
  type SignatureType,
  type VersionToSignFragment,
} from "../api/generated";
import { mutate } from "../api/queries";
import type { Answers } from "../fields/answers";
import { t } from "../i18n/translate";
import { useViewer } from "../session/viewer";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Checkbox, SegmentedControl, TextArea, TextField } from "../ui/fields";
import { Form, SubmitButton, type FormValues } from "../ui/Form";
import { DrawingPad } from "./DrawingPad";

const consentCheckboxId = "consent";

export function SignForm({ version, answers }: { version: VersionToSignFragment; answers: Answers }) {
  const { viewer } = useViewer();
  const [type, setType] = useState<SignatureType>("CLICK");
  const [typedName, setTypedName] = useState(viewer.name);
  const [drawing, setDrawing] = useState<string>();
  const consentText = version.signingRequest?.consentText ?? t("I confirm that this document is mine and is correct.");

  async function sign(values: FormValues) {
    if (!values.has(consentCheckboxId)) throw new InputError(t("Tick the box to give your consent."));
    if (type === "DRAW" && !drawing) throw new InputError(t("Draw your signature first."));
    const dataByType = { CLICK: undefined, TYPE: typedName, DRAW: drawing };
    const input = {
      versionId: version.id,
      checksum: version.file.checksum,
      consentText,
      consentCheckboxId,
      type,
      data: dataByType[type],
      values: answers.inputs(),
      device: { screenResolution: `${screen.width}x${screen.height}` },
    };
    try {
      await mutate(SignDocumentDocument, { input });
    } catch (error) {
      answers.showRefusal(error);
      throw error;
    }
  }

  function chooseType(next: SignatureType) {
    setType(next);
    setDrawing(undefined);
  }

  return (
    <Form onSubmit={sign}>
      <div className="consent">
        <Checkbox key={consentText} id={consentCheckboxId} name={consentCheckboxId} label={consentText} />
      </div>
      <SegmentedControl
        label={t("How to sign")}
        value={type}
        onChange={chooseType}
        options={[
          { value: "CLICK", label: t("Click") },
          { value: "TYPE", label: t("Type it") },
          { value: "DRAW", label: t("Draw") },
        ]}
      />
      {type === "TYPE" && (
        <TextField
          name="data"
          className="signature-mark"
          label={t("Your full name")}
          autoComplete="name"
          value={typedName}
          onChange={(event) => setTypedName(event.target.value)}
          required
        />
      )}
      {type === "DRAW" && <DrawingPad onChange={setDrawing} />}
      <SubmitButton icon={PenLine} label={t("Sign as {name}", { name: viewer.name })} />
      <p className="hint">{t("The time, your network address and your browser are recorded with the signature.")}</p>
    </Form>
  );
}

export function DeclineButton({ versionId }: { versionId: string }) {
  return (
    <DialogButton variant="ghost" label={t("Decline to sign")}>
      <FormDialog
        title={t("Decline to sign")}
        description={t("Those who manage the document will see your answer. You can still sign later.")}
        submitLabel={t("Decline")}
        isDestructive
        onSubmit={(values) => mutate(DeclineToSignDocument, { versionId, reason: values.optional("reason") })}
      >
        <TextArea name="reason" label={t("Reason (optional)")} />
      </FormDialog>
    </DialogButton>
  );
}
