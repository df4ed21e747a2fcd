import { Check, Copy } from "lucide-react";
import { useRef, useState } from "react";
import { t } from "../i18n/translate";
import { Button } from "./Button";
import { Field } from "./fields";

export function CopyField({ label, hint, value }: { label: string; hint?: string; value: string }) {
  const input = useRef<HTMLInputElement>(null);
  const [isCopied, setCopied] = useState(false);
  function copy() {
    input.current?.select();
    // Plain HTTP has no clipboard API; the text is then left selected.
    navigator.clipboard?.writeText(value).then(
      () => setCopied(true),
      () => setCopied(false),
    );
  }
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <div className="copyable">
          <input {...control} ref={input} readOnly value={value} />
          <Button icon={isCopied ? Check : Copy} label={isCopied ? t("Copied") : t("Copy")} onClick={copy} />
        </div>
      )}
    </Field>
  );
}
