import { useEffect, useRef, useState } from "react";
import { ApiError, hasCode, InputError, requireValue, type ResponseError } from "../api/errors";
import { CreateUploadDocument, type LimitsFragment } from "../api/generated";
import { toSameOrigin, request } from "../api/request";
import { formatSize } from "../i18n/format";
import { t } from "../i18n/translate";

function uploadError(xhr: XMLHttpRequest) {
  const refusal: ResponseError | undefined = xhr.response?.errors?.[0];
  if (refusal) return ApiError.from(refusal);
  return new ApiError(xhr.status === 413 ? "FILE_TOO_LARGE" : "UPLOAD_FAILED");
}

// Unlike fetch, XMLHttpRequest reports how much has been sent.
function put(xhr: XMLHttpRequest, url: string, file: File, onProgress: (fraction: number) => void) {
  return new Promise<void>((resolve, reject) => {
    xhr.open("PUT", toSameOrigin(url));
    xhr.responseType = "json";
    xhr.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    xhr.onerror = () => reject(new ApiError("OFFLINE"));
    xhr.onabort = () => reject(new ApiError("UPLOAD_FAILED"));
    xhr.onload = () => {
      if (xhr.status < 300) {
        resolve();
      } else {
        reject(uploadError(xhr));
      }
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
  const activeRequest = useRef<XMLHttpRequest>(null);
  useEffect(() => {
    return () => activeRequest.current?.abort();
  }, []);

  async function uploadFile(file: File) {
    if (limits && file.size > limits.maxBytes) {
      throw new InputError(
        t("{name} is larger than the limit of {size}.", { name: file.name, size: formatSize(limits.maxBytes) }),
      );
    }
    setProgress({ file, fraction: 0 });
    const xhr = new XMLHttpRequest();
    activeRequest.current = xhr;
    const { createUpload } = await request(CreateUploadDocument, {
      input: { fileName: file.name, size: file.size, encrypt: true },
    });
    const created = requireValue(createUpload);
    await put(xhr, created.url, file, (fraction) => setProgress({ file, fraction }));
    uploadIds.current.set(file, created.uploadId);
    return created;
  }

  /** Uploads a file and passes its id to `attach`. If that fails, the next try does not send the bytes again. */
  async function send<T>(attach: (uploadId: string) => Promise<T>, file = files[0]) {
    if (!file) throw new InputError(t("Choose a file first."));
    try {
      const uploadId = uploadIds.current.get(file) ?? (await uploadFile(file)).uploadId;
      return await attach(uploadId);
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
    /** Uploads a file that no mutation will use. */
    put: (file: File) => uploadFile(file).finally(() => setProgress(undefined)),
    send,
    sendIfChosen: <T>(attach: (uploadId?: string) => Promise<T>) => (files[0] ? send(attach) : attach()),
  };
}
