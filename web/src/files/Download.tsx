import { Download } from "lucide-react";
import { requireValue } from "../api/errors";
import { toSameOrigin } from "../api/request";
import { language, t } from "../i18n/translate";
import { ActionButton, type ActionButtonProps } from "../ui/Button";
import { readLinks, type FilePlace } from "./stored";

export type Link = { url: string } | null | undefined;

export const fileLink = async (file: FilePlace): Promise<Link> => (await readLinks(file))?.download;

export function download(link: Link) {
  const anchor = document.createElement("a");
  anchor.href = `${toSameOrigin(requireValue(link).url)}?language=${language.get()}`;
  anchor.download = "";
  anchor.click();
}

/** Links last minutes and a page may be open for days, so each click asks for a new one. */
export function DownloadButton({ link, ...button }: Omit<ActionButtonProps, "action"> & { link: () => Promise<Link> }) {
  return <ActionButton icon={Download} {...button} action={async () => download(await link())} />;
}

interface Props {
  file: FilePlace & { name: string; download: object | null };
  iconOnly?: boolean;
}

export function FileDownload({ file, iconOnly }: Props) {
  if (!file.download) return null;
  const label = iconOnly ? t("Download {name}", { name: file.name }) : t("Download");
  return <DownloadButton label={label} iconOnly={iconOnly} link={() => fileLink(file)} />;
}
