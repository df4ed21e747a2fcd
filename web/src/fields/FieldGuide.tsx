import { ArrowLeft, ArrowRight } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode, type SubmitEvent } from "react";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { describeError } from "../ui/ErrorBanner";
import { DescriptionList } from "../ui/DescriptionList";
import type { Answers } from "./answers";
import { formatValue, isAutomatic, type Field } from "./fields";
import { ValueInput } from "./ValueInput";

/** Leads a signer through their fields, one at a time, and then to its child, the form that signs. */
export function FieldGuide({ answers, children }: { answers: Answers; children: ReactNode }) {
  const { position, current, steps } = answers;
  const element = useRef<HTMLDivElement>(null);
  const [firstPosition] = useState(position);
  useEffect(() => {
    const guide = element.current;
    if (!guide || position === firstPosition) return;
    const control = guide.querySelector<HTMLElement>(".field-step :is(input, select, textarea)");
    (control ?? guide).focus({ preventScroll: true });
    // On a phone this leaves the pages in view above the field.
    if (control) guide.closest(".split")?.scrollIntoView();
    guide.scrollIntoView({ block: "nearest" });
  }, [position, firstPosition]);

  const isSigning = steps.length === 0 || position.stage === "signing";
  return (
    <div ref={element} className="stack" tabIndex={-1}>
      {current && <Step key={current.name} field={current} answers={answers} />}
      {!current && !isSigning && (
        <>
          <p>{t("Read the document first. You are then led through what you need to fill in.")}</p>
          <Button variant="primary" icon={ArrowRight} label={t("Start filling in")} onClick={answers.next} />
        </>
      )}
      {isSigning && (
        <>
          <Summary answers={answers} />
          {children}
        </>
      )}
    </div>
  );
}

function Step({ field, answers }: { field: Field; answers: Answers }) {
  const { position, steps } = answers;
  const { error } = position;
  const [correctedAt, setCorrectedAt] = useState<object>();
  const isOptional = !field.isRequired && field.type !== "CHECKBOX";

  function change(value: string) {
    answers.setValue(field, value);
    setCorrectedAt(position);
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    answers.next();
  }

  return (
    <form className="field-step stack tight" onSubmit={submit}>
      <p className="hint">
        {t("Field {number} of {count}", { number: steps.indexOf(field) + 1, count: steps.length })}
      </p>
      <ValueInput
        field={field}
        label={field.label}
        hint={isOptional ? t("You may leave this empty.") : undefined}
        value={answers.valueOf(field)}
        onChange={change}
      />
      {error !== undefined && correctedAt !== position && (
        <p className="field-error" role="alert">
          {describeError(error)}
        </p>
      )}
      <div className="actions fill">
        <Button icon={ArrowLeft} label={t("Back")} onClick={answers.back} />
        <Button type="submit" variant="primary" icon={ArrowRight} label={t("Next")} />
      </div>
    </form>
  );
}

/** Every value in full, since on a phone the pages show them small and some have no area. */
function Summary({ answers }: { answers: Answers }) {
  const { fields, steps } = answers;
  const settled = fields.filter((field) => !answers.isOwn(field) && !isAutomatic(field.type) && answers.valueOf(field));
  function itemOf(field: Field): [string, string] {
    const answer = answers.answerOf(field);
    return [field.label, answer ? formatValue(field.type, answer) : t("Left empty")];
  }
  return (
    <>
      {settled.length > 0 && (
        <section className="stack tight" aria-label={t("Already filled in")}>
          <h3>{t("Already filled in")}</h3>
          <DescriptionList items={settled.map(itemOf)} />
        </section>
      )}
      {steps.length > 0 && (
        <section className="stack tight" aria-label={t("Your answers")}>
          <h3>{t("Your answers")}</h3>
          <DescriptionList items={steps.map(itemOf)} />
          <Button icon={ArrowLeft} label={t("Back to the fields")} onClick={answers.back} />
        </section>
      )}
    </>
  );
}
