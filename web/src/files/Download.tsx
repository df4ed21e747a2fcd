import { Download } from "lucide-react";
import { requireValue } from "../api/errors";
import { FileLinkDocument, VersionFileLinkDocument } from "../api/generated";
import { toSameOrigin, request } from "../api/request";
import { t } from "../i18n/translate";
import { ActionButton, type ActionButtonProps } from "../ui/Button";

export type Link = { url: string } | null | undefined;

/** A signing link reaches a file only by way of its version. */
export async function fileLink(id: string, versionId?: string): Promise<Link> {
  if (versionId) {
    const { version } = await request(VersionFileLinkDocument, { id: versionId });
    return version?.file.download;
  }
  const { node } = await request(FileLinkDocument, { id });
  return node && "download" in node ? node.download : null;
}

/** Links last minutes and a page may be open for days, so each click asks for a new one. */
export function DownloadButton({ link, ...button }: Omit<ActionButtonProps, "action"> & { link: () => Promise<Link> }) {
  async function download() {
    const { url } = requireValue(await link());
    const anchor = document.createElement("a");
    anchor.href = toSameOrigin(url);
    anchor.download = "";
    anchor.click();
  }
  return <ActionButton icon={Download} {...button} action={download} />;
}

interface Props {
  file: { id: string; name: string; download: object | null; versionId?: string };
  iconOnly?: boolean;
}

export function FileDownload({ file, iconOnly }: Props) {
  if (!file.download) return null;
  const label = iconOnly ? t("Download {name}", { name: file.name }) : t("Download");
  return <DownloadButton label={label} iconOnly={iconOnly} link={() => fileLink(file.id, file.versionId)} />;
}
