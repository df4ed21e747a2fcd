import { t } from "../i18n/translate";
import { Checkbox, SelectField, TextArea, TextField } from "../ui/fields";
import { maxValueLength, type Field } from "./fields";

/** An area of this share of the page's height has room for several lines. */
const tallArea = 0.05;

interface Props {
  field: Pick<Field, "type" | "choices" | "areas">;
  label: string;
  hint?: string;
  /** Empty if there is none, as for an unticked box. */
  value: string;
  onChange: (value: string) => void;
}

/** The control for one field's value, whether the signer gives it or the sender. */
export function ValueInput({ field, label, hint, value, onChange }: Props) {
  const control = {
    label,
    hint,
    value,
    onChange: (event: { target: { value: string } }) => onChange(event.target.value),
  };
  switch (field.type) {
    case "CHECKBOX":
      return (
        <Checkbox
          label={label}
          hint={hint}
          checked={value === "true"}
          onChange={({ target }) => onChange(target.checked ? "true" : "")}
        />
      );
    case "CHOICE": {
      const options = field.choices.map((choice) => ({ value: choice, label: choice }));
      return <SelectField {...control} emptyLabel={t("Not chosen")} options={options} />;
    }
    case "DATE":
      return <TextField {...control} type="date" max="9999-12-31" />;
    case "INITIALS":
      return <TextField {...control} autoCapitalize="characters" autoComplete="off" maxLength={maxValueLength} />;
    default: {
      const hasRoom = value.includes("\n") || field.areas.some(({ height }) => height >= tallArea);
      const Text = hasRoom ? TextArea : TextField;
      return <Text {...control} dir="auto" maxLength={maxValueLength} />;
    }
  }
}
