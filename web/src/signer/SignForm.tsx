import { PenLine, Vote } from "lucide-react";
import { useState } from "react";
import { hasCode, InputError } from "../api/errors";
import { DeclineToSignDocument, type SignatureType, type VersionToSignFragment } from "../api/generated";
import { mutate } from "../api/queries";
import type { Answers } from "../fields/answers";
import { joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";
import { PasskeyChoice, passkeyControl } from "../passkeys/PasskeyChoice";
import { useViewer } from "../session/viewer";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Checkbox, SegmentedControl, TextArea, TextField } from "../ui/fields";
import { Form, SubmitButton, type FormValues } from "../ui/Form";
import { BallotFields } from "../votes/BallotFields";
import { useBallots } from "../votes/ballots";
import { attempt, type Attempt, type Sender } from "./attempts";
import { DrawingPad } from "./DrawingPad";
import { VoiceChoice } from "./VoiceChoice";
import type { OpenVoice } from "./voices";

const consentCheckboxId = "consent";

function submitLabel(voices: OpenVoice[], isVote: boolean) {
  const [only] = voices;
  if (!only) return isVote ? t("Cast the ballot") : t("Sign");
  if (voices.length > 1) {
    return t(isVote ? "Cast {count} ballots" : "Sign for {count} people", { count: voices.length });
  }
  if (only.proxyId) return t(isVote ? "Vote on behalf of {name}" : "Sign on behalf of {name}", { name: only.name });
  return t(isVote ? "Vote as {name}" : "Sign as {name}", { name: only.name });
}

interface Props {
  version: VersionToSignFragment;
  answers: Answers;
  /** Those for whom one press of the button can sign. */
  voices: OpenVoice[];
  /** The page reports what was sent, since by then this form may be gone. */
  send: Sender;
}

export function SignForm({ version, answers, voices, send }: Props) {
  const { viewer } = useViewer();
  const request = version.signingRequest;
  const ballots = useBallots(request?.questions ?? []);
  const isVote = ballots.questions.length > 0;
  // A proxy that arrives while the form is open is used only once it is ticked.
  const [chosenIds, setChosenIds] = useState(voices.map(({ id }) => id));
  const offersChoice = voices.length > 1 || voices.some(({ id, proxyId }) => proxyId && !chosenIds.includes(id));
  const chosen = offersChoice ? voices.filter(({ id }) => chosenIds.includes(id)) : voices;
  const [type, setType] = useState<SignatureType>("CLICK");
  const [typedName, setTypedName] = useState(viewer.name);
  const [drawing, setDrawing] = useState<string>();
  const consentText = request?.consentText ?? t("I confirm that this document is mine and is correct.");

  async function sign(values: FormValues) {
    if (chosen.length === 0) throw new InputError(t("Choose a person first."));
    const filled = chosen.map((voice) => ({ voice, votes: ballots.requireVotes(voice) }));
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
    await send(async () => {
      const attempts: Attempt[] = [];
      const usesPasskey = values.has(passkeyControl);
      for (const { voice, votes } of filled) attempts.push(await attempt(voice, { ...input, votes }, usesPasskey));
      throwLoneRefusal(attempts);
      return attempts;
    });
  }

  /** A lone signature's refusal belongs in the form, unless it is that someone else was first or that a limit is met. */
  function throwLoneRefusal([first, ...others]: Attempt[]) {
    if (first?.error === undefined || others.length > 0) return;
    const isShared = isVote || first.voice.proxyId !== null;
    if (isShared && hasCode(first.error, "CONFLICT", "LIMIT_EXCEEDED")) return;
    answers.showRefusal(first.error);
    throw first.error;
  }

  function chooseType(next: SignatureType) {
    setType(next);
    setDrawing(undefined);
  }

  return (
    <Form onSubmit={sign}>
      {offersChoice && <VoiceChoice voices={voices} chosenIds={chosenIds} onChange={setChosenIds} />}
      {!offersChoice && <LoneVoiceNote voices={voices} isVote={isVote} />}
      {request && chosen.length > 0 && <BallotFields ballots={ballots} voters={chosen} countBy={request.countBy} />}
      {isVote && (
        <p className="muted">{t("A ballot is final. It is named, not secret: those who manage the vote see it.")}</p>
      )}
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
      <PasskeyChoice version={version} />
      <SubmitButton icon={isVote ? Vote : PenLine} label={submitLabel(chosen, isVote)} />
      <p className="hint">{t("The time, your network address and your browser are recorded with the signature.")}</p>
    </Form>
  );
}

function LoneVoiceNote({ voices: [voice], isVote }: { voices: OpenVoice[]; isVote: boolean }) {
  const note = joinDetails(
    voice?.proxyId && t("With the proxy of {names}", { names: voice.name }),
    isVote && voice?.unitNames.join(", "),
  );
  return note && <strong>{note}</strong>;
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
