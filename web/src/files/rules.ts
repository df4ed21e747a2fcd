import { RulesDocument, type DocumentType } from "../api/generated";
import { useApi } from "../api/queries";

/** The organization's rules for a type of document, once they have loaded. */
export function useTypeRules(type: DocumentType) {
  return useApi(RulesDocument, {}).data?.organization.documentTypeRules.find((rules) => rules.type === type);
}
