import { useEffect, useRef, useState } from "react";
import { ApiError, hasCode, InputError, present, type ResponseError } from "../api/errors";
import { CreateUploadDocument, type LimitsFragment } from "../api/generated";
import { onThisOrigin, request } from "../api/request";
import { formatSize } from "../i18n/format";
import { t } from "../i18n/translate";

// Unlike fetch, XMLHttpRequest reports how much has been sent.
function put(xhr: XMLHttpRequest, url: string, file: File, onProgress: (fraction: number) => void) {
  return new Promise<void>((resolve, reject) => {
    xhr.open("PUT", onThisOrigin(url));
    xhr.responseType = "json";
    xhr.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    xhr.onerror = () => reject(new ApiError("OFFLINE"));
    xhr.onabort = () => reject(new ApiError("UPLOAD_FAILED"));
    xhr.onload = () => {
      if (xhr.status < 300) return resolve();
      const refusal: ResponseError | undefined = xhr.response?.errors?.[0];
      reject(refusal ? ApiError.from(refusal) : new ApiError(xhr.status === 413 ? "FILE_TOO_LARGE" : "UPLOAD_FAILED"));
    };
    xhr.send(file);
  });
}

export type Upload = ReturnType<typeof useUpload>;

/** The files chosen in a form, and their way to the server. Leaving the form stops the transfer. */
export function useUpload(limits?: LimitsFragment, initial: File[] = []) {
  const [files, setFiles] = useState(initial);
  const [progress, setProgress] = useState<{ file: File; fraction: number }>();
  const uploadIds = useRef(new WeakMap<File, string>());
  const transfer = useRef<XMLHttpRequest>(null);
  useEffect(() => () => transfer.current?.abort(), []);

  async function store(file: File) {
    if (limits && file.size > limits.maxBytes) {
      throw new InputError(
        t("{name} is larger than the limit of {size}.", { name: file.name, size: formatSize(limits.maxBytes) }),
      );
    }
    setProgress({ file, fraction: 0 });
    const xhr = (transfer.current = new XMLHttpRequest());
    const { createUpload } = await request(CreateUploadDocument, {
      input: { fileName: file.name, size: file.size, encrypt: true },
    });
    const { uploadId, url } = present(createUpload);
    await put(xhr, url, file, (fraction) => setProgress({ file, fraction }));
    uploadIds.current.set(file, uploadId);
    return uploadId;
  }

  /** Uploads a file and passes its id to `attach`. If that fails, the next try does not send the bytes again. */
  async function send<T>(attach: (uploadId: string) => Promise<T>, file = files[0]) {
    if (!file) throw new InputError(t("Choose a file first."));
    try {
      return await attach(uploadIds.current.get(file) ?? (await store(file)));
    } catch (error) {
      if (hasCode(error, "UPLOAD_FAILED")) uploadIds.current.delete(file);
      throw error;
    } finally {
      setProgress(undefined);
    }
  }

  return {
    files,
    setFiles,
    limits,
    progress,
    send,
    sendIfChosen: <T>(attach: (uploadId?: string) => Promise<T>) => (files[0] ? send(attach) : attach()),
  };
}
