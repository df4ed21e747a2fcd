import { useQuery } from "@tanstack/react-query";
import { FileImage, FileText } from "lucide-react";
import { useState } from "react";
import { FileThumbnailDocument, type PicturedFragment } from "../api/generated";
import { onThisOrigin, request } from "../api/request";

const madeWithinMs = 60_000;

interface Props {
  file: PicturedFragment | undefined;
  /** When the file arrived. No event tells of its thumbnail, so that of a new file is polled for. */
  since: string | undefined;
}

export function Thumbnail({ file, since = "" }: Props) {
  return <span className="thumbnail">{file ? <Picture key={file.id} file={file} since={since} /> : <FileText />}</span>;
}

function Picture({ file, since }: { file: PicturedFragment; since: string }) {
  const isImage = file.contentType.startsWith("image/");
  const isExpected = () =>
    !file.thumbnail &&
    (isImage || file.contentType === "application/pdf") &&
    Date.now() - Date.parse(since) < madeWithinMs;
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
  return <img src={onThisOrigin(url)} alt="" onLoad={() => setLoaded(url)} onError={() => setFailed(url)} />;
}
