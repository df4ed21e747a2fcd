import { AttachedFilesDocument, StoredFileLinksDocument, VersionFileLinksDocument } from "../api/generated";
import { request } from "../api/request";

/** How a stored file is found. A signing link reaches one only by way of its version. */
export interface FilePlace {
  id: string;
  /** The version whose own file it is. */
  versionId?: string;
  /** The version whose evidence it is. */
  attachedTo?: string;
}

/** New links to a file and to its readable copy. */
export async function readLinks({ id, versionId, attachedTo }: FilePlace) {
  if (versionId) return (await request(VersionFileLinksDocument, { id: versionId })).version?.file;
  if (attachedTo) {
    const { version } = await request(AttachedFilesDocument, { id: attachedTo });
    return version?.attachments.find(({ file }) => file.id === id)?.file;
  }
  const { node } = await request(StoredFileLinksDocument, { id });
  return node && "download" in node ? node : undefined;
}
