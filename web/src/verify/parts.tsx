import { useId, useState, type ReactNode } from "react";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { undisguised } from "./wording";

export function Section({ title, children }: { title: string; children: ReactNode }) {
  const id = useId();
  return (
    <section className="card stack" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}

/** Text from the file, which cannot reorder the words around it. */
export const Quoted = ({ text }: { text: string }) => <bdi>{undisguised(text)}</bdi>;

const firstItems = 20;

/** Shows the first of what may be thousands, and the rest on request. */
export function LongList<T>({
  items,
  className,
  render,
}: {
  items: T[];
  className: string;
  render: (item: T) => ReactNode;
}) {
  const [isWhole, setWhole] = useState(false);
  const shown = isWhole ? items : items.slice(0, firstItems);
  const rest = items.length - shown.length;
  return (
    <>
      <ul className={className}>
        {shown.map((item, index) => (
          <li key={index}>{render(item)}</li>
        ))}
      </ul>
      {rest > 0 && <Button label={t("Show all {count}", { count: items.length })} onClick={() => setWhole(true)} />}
    </>
  );
}

export function FileInput({ onFiles, multiple }: { onFiles: (files: File[]) => void; multiple?: boolean }) {
  return (
    <input
      className="visually-hidden"
      type="file"
      multiple={multiple}
      onChange={({ target }) => {
        onFiles([...(target.files ?? [])]);
        target.value = "";
      }}
    />
  );
}
