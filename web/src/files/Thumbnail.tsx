import { useQuery } from "@tanstack/react-query";
import { FileImage, FileText } from "lucide-react";
import { useState } from "react";
import { FileThumbnailDocument, type ThumbnailFileFragment } from "../api/generated";
import { toSameOrigin, request } from "../api/request";

const pollTimeoutMs = 60_000;

interface Props {
  file: ThumbnailFileFragment | undefined;
  /** When the file arrived. No event tells of its thumbnail, so that of a new file is polled for. */
  uploadedAt: string | undefined;
}

export function Thumbnail({ file, uploadedAt = "" }: Props) {
  return (
    <span className="thumbnail">
      {file ? <ThumbnailImage key={file.id} file={file} uploadedAt={uploadedAt} /> : <FileText />}
    </span>
  );
}

function ThumbnailImage({ file, uploadedAt }: { file: ThumbnailFileFragment; uploadedAt: string }) {
  const isImage = file.contentType.startsWith("image/");
  const canHaveThumbnail = isImage || file.contentType === "application/pdf";
  const isNew = () => Date.now() - Date.parse(uploadedAt) < pollTimeoutMs;
  const isExpected = () => !file.thumbnail && canHaveThumbnail && isNew();
  const { data: polled } = useQuery({
    queryKey: ["thumbnail", file.id],
    queryFn: async () => {
      const { node } = await request(FileThumbnailDocument, { id: file.id });
      return node && "thumbnail" in node ? node.thumbnail : null;
    },
    enabled: isExpected,
    refetchInterval: ({ state }) => (!state.data && isExpected() ? 1500 : false),
  });
  // Every refresh brings a new link to the same picture: the one that loaded is kept.
  const [loaded, setLoaded] = useState<string>();
  const [failed, setFailed] = useState<string>();
  const url = loaded ?? (file.thumbnail ?? polled)?.url;

  if (!url || url === failed) return isImage ? <FileImage /> : <FileText />;
  return <img src={toSameOrigin(url)} alt="" onLoad={() => setLoaded(url)} onError={() => setFailed(url)} />;
}
