import { t } from "../i18n/translate";
import { Checkbox, SelectField } from "../ui/fields";
import type { OpenVoice, Voices } from "./voices";

function labelOf({ name, proxyId }: OpenVoice) {
  return proxyId ? t("{name}, by proxy", { name }) : t("{name} (you)", { name });
}

interface Props {
  voices: OpenVoice[];
  chosenIds: string[];
  onChange: (ids: string[]) => void;
}

/** Lets the holder of proxies leave someone out, as they must when they hold more than they may use. */
export function VoiceChoice({ voices, chosenIds, onChange }: Props) {
  const toggle = (id: string) =>
    onChange(chosenIds.includes(id) ? chosenIds.filter((other) => other !== id) : [...chosenIds, id]);
  return (
    <fieldset className="voices">
      <legend>{t("In whose name")}</legend>
      {voices.map((voice) => (
        <Checkbox
          key={voice.id}
          label={labelOf(voice)}
          hint={voice.unitNames.join(", ")}
          checked={chosenIds.includes(voice.id)}
          onChange={() => toggle(voice.id)}
        />
      ))}
    </fieldset>
  );
}

export function TurnChoice({ voices: { open, turn, setTurnId } }: { voices: Voices }) {
  return (
    <SelectField
      label={t("In whose name")}
      hint={open.length > 1 ? t("You fill in the fields and sign for one person at a time.") : undefined}
      options={open.map((voice) => ({ value: voice.id, label: labelOf(voice) }))}
      value={turn?.id}
      onChange={(event) => setTurnId(event.target.value)}
    />
  );
}
