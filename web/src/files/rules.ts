import { RulesDocument, type DocumentType } from "../api/generated";
import { useApiQuery } from "../api/queries";

/** The organization's rules for a type of document, once they have loaded. */
export function useTypeRules(type: DocumentType) {
  return useApiQuery(RulesDocument, {}).data?.organization.documentTypeRules.find((rules) => rules.type === type);
}
