/** What the signing page posts to the page that frames it, each with `source: "countersign"`. */
export type FrameMessage =
  | { type: "signed"; versionId: string; signatureId: string }
  | { type: "declined"; versionId: string }
  | { type: "height"; height: number };
