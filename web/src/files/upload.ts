import { useEffect, useRef, useState } from "react";
import { ApiError, hasCode, InputError, requireValue, type ResponseError } from "../api/errors";
import { CreateUploadDocument, type LimitsFragment } from "../api/generated";
import { toSameOrigin, request } from "../api/request";
import { formatSize } from "../i18n/format";
import { language, t } from "../i18n/translate";
import { describeAccepted } from "./accepted";

function uploadError(xhr: XMLHttpRequest) {
  const refusal: ResponseError | undefined = xhr.response?.errors?.[0];
  if (refusal) return ApiError.from(refusal);
  return new ApiError(xhr.status === 413 ? "FILE_TOO_LARGE" : "UPLOAD_FAILED");
}

// Unlike fetch, XMLHttpRequest reports how much has been sent.
function put(xhr: XMLHttpRequest, url: string, file: File, onProgress: (fraction: number) => void) {
  return new Promise<void>((resolve, reject) => {
    xhr.open("PUT", toSameOrigin(url));
    xhr.setRequestHeader("X-Language", language.get());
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
  const uploadIds = useRef(new WeakMap<File, Promise<string>>());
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
    return created;
  }

  /** Uploads a file, unless it has arrived or is on its way. */
  async function idOf(file: File) {
    const uploading = uploadIds.current.get(file) ?? uploadFile(file).then(({ uploadId }) => uploadId);
    uploadIds.current.set(file, uploading);
    try {
      return await uploading;
    } catch (error) {
      uploadIds.current.delete(file);
      throw error;
    } finally {
      setProgress(undefined);
    }
  }

  /** Uploads a file and passes its id to `attach`. If that fails, the next try does not send the bytes again. */
  async function send<T>(attach: (uploadId: string) => Promise<T>, file = files[0]) {
    if (!file) throw new InputError(t("Choose a file first."));
    try {
      return await attach(await idOf(file));
    } catch (error) {
      if (hasCode(error, "UPLOAD_FAILED")) uploadIds.current.delete(file);
      const isWrongKind =
        error instanceof ApiError && error.code === "UNSUPPORTED_FILE_TYPE" && error.field === "uploadId";
      if (!isWrongKind || !limits) throw error;
      throw new InputError(
        t("{name} is not a kind of file that is accepted here. Choose {kinds}.", {
          name: file.name,
          kinds: describeAccepted(limits),
        }),
      );
    }
  }

  return {
    files,
    setFiles,
    limits,
    progress,
    /** Uploads a file that no mutation will use. */
    put: (file: File) => uploadFile(file).finally(() => setProgress(undefined)),
    idOf,
    send,
    sendIfChosen: <T>(attach: (uploadId?: string) => Promise<T>) => (files[0] ? send(attach) : attach()),
  };
}
