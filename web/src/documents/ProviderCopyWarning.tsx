import { ProviderCopyDocument } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { t } from "../i18n/translate";
import { Banner } from "../ui/Banner";

export const providerCopyText = () =>
  t("Documenso keeps a copy that deleting cannot remove. To have it removed, ask whoever runs Documenso.");

/** Shows nothing unless the document was ever sent to the external provider. */
export function ProviderCopyWarning({ id }: { id: string }) {
  const hasCopy = useApiQuery(ProviderCopyDocument, { id }).data?.document?.hasProviderCopy;
  return hasCopy ? <Banner tone="warning">{providerCopyText()}</Banner> : null;
}
