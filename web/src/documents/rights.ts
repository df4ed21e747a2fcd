import type { FullDocumentFragment } from "../api/generated";

export const isErased = ({ status }: Pick<FullDocumentFragment, "status">) =>
  status === "ERASING" || status === "DELETED";

/** An erased document can still be managed in order to see who signed it, but nothing of it changes. */
export const mayChange = (document: FullDocumentFragment, right: "EDIT" | "MANAGE") =>
  document.viewerCan.includes(right) && !isErased(document);
