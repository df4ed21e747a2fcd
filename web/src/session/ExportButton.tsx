import { FileArchive } from "lucide-react";
import { UserExportDocument } from "../api/generated";
import { request } from "../api/request";
import { DownloadButton } from "../files/Download";

export function ExportButton({ userId, label }: { userId: string; label: string }) {
  async function link() {
    const { node } = await request(UserExportDocument, { id: userId });
    return node && "export" in node ? node.export : null;
  }
  return <DownloadButton icon={FileArchive} label={label} link={link} />;
}
