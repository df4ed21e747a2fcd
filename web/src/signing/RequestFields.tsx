import { useState } from "react";
import type { SigningMethod } from "../api/generated";
import { firstFreeName, type Draft } from "../fields/drafts";
import { partiesOf } from "../fields/fields";
import { FieldsButton } from "../fields/FieldsButton";
import type { ViewedFile } from "../files/FileViewer";
import type { Upload } from "../files/upload";
import { optionsOf } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { RequirePasskeyField } from "../passkeys/Demand";
import { labelOf } from "../pickers/parties";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { Checkbox, SelectField, TextArea, TextField } from "../ui/fields";
import { VoteFields } from "../votes/VoteFields";
import { GroupsField, type Group } from "./GroupsField";
import { QuorumFields } from "./QuorumFields";
import { signersInput, type RequestForm } from "./requestForm";

const methodLabels: Record<SigningMethod, Message> = {
  IN_APP: "Here, in Countersign",
  MANUAL_PAPER: "On paper",
  EXTERNAL_PROVIDER: "With the external provider",
};

/** Each party with those who are in it. */
function partyOptions(groups: Group[], fields: Draft[]) {
  return partiesOf([...groups, ...fields]).map((party) => {
    const names = groups.filter((group) => group.party === party).map(labelOf);
    return { value: party, label: names.length > 0 ? `${party} (${names.join(", ")})` : party };
  });
}

interface InvitationProps {
  form: RequestForm;
  file: ViewedFile | undefined;
  upload?: Upload;
  isGeneral: boolean;
}

/** Who is asked, for what, and in which words. */
export function InvitationFields({ form, file, upload, isGeneral }: InvitationProps) {
  const { server } = useSession();
  const { groups, drafts } = form;
  const fields = drafts ?? [];
  const hasParties = partiesOf(fields).length > 0;
  return (
    <>
      <GroupsField
        isGeneral={isGeneral}
        isVote={form.vote.isVote}
        groups={groups}
        parties={hasParties ? partiesOf([...groups, ...fields]) : []}
        nextParty={(others) => firstFreeName((number) => t("Party {number}", { number }), partiesOf(others))}
        onChange={form.setGroups}
      />
      {form.asksGroup && !form.vote.isVote && (
        <div className="columns">
          <QuorumFields vote={form.vote} />
        </div>
      )}
      {file && (
        <FieldsButton
          file={file}
          upload={upload}
          drafts={drafts}
          parties={partyOptions(groups, fields)}
          refusal={form.refusal}
          onChange={form.setDrafts}
        />
      )}
      {isGeneral && <VoteFields vote={form.vote} />}
      <TextArea name="message" label={t("Your message (optional)")} rows={2} />
      {!server.canSendMail && (
        <Banner>{t("This server sends no e-mail. Copy each signer's link afterwards, and hand it to them.")}</Banner>
      )}
    </>
  );
}

interface RuleProps {
  form: RequestForm;
  isGeneral: boolean;
  offersProvider: boolean;
}

/** The rules of a request. Each has a default that suits most. */
export function RuleFields({ form, isGeneral, offersProvider }: RuleProps) {
  const { vote, groups } = form;
  const { server, today } = useSession();
  const [typedConsent, setTypedConsent] = useState<string>();
  const [chosenMethod, setMethod] = useState("IN_APP");
  const [needsPasskey, setNeedsPasskey] = useState(false);
  const mayUseProvider = offersProvider && !vote.isVote;
  const methods = optionsOf(methodLabels).filter(({ value }) => value !== "EXTERNAL_PROVIDER" || mayUseProvider);
  const method = methods.some(({ value }) => value === chosenMethod) ? chosenMethod : "IN_APP";
  const defaultConsent = vote.isVote
    ? t("I have read this document and agree to vote on it electronically.")
    : t("I have read this document and agree to sign it electronically.");
  return (
    <>
      <TextArea
        name="consentText"
        label={t("Consent text")}
        hint={t("Each signer ticks these words. If you leave them as they are, each reads them in their own language.")}
        value={typedConsent ?? defaultConsent}
        onChange={(event) => setTypedConsent(event.target.value)}
        rows={2}
        required
      />
      <div className="columns">
        {!vote.isVote && !form.asksGroup && <QuorumFields vote={vote} />}
        <TextField
          name="deadline"
          type="date"
          label={vote.isVote ? t("Last day to vote") : t("Last day to sign")}
          hint={vote.isVote ? t("Without one, it stays open until all have voted or you close it.") : undefined}
          min={today}
        />
        <SelectField
          name="method"
          label={t("Where to sign")}
          options={methods}
          value={method}
          onChange={(event) => setMethod(event.target.value)}
        />
      </div>
      {method === "EXTERNAL_PROVIDER" && <ProviderCopyNotice isGeneral={isGeneral} />}
      {method === "IN_APP" && (
        <RequirePasskeyField signers={signersInput(groups)} isChecked={needsPasskey} onChange={setNeedsPasskey} />
      )}
      {method === "IN_APP" && !needsPasskey && (
        <Checkbox
          name="allowProxies"
          label={t("Allow proxies")}
          hint={t("A signer may appoint another member to act in their name. The record names both.")}
          defaultChecked
        />
      )}
      {server.canSendMail && isGeneral && (
        <TextField
          name="copyTo"
          type="email"
          multiple
          label={t("Also send the signed copy to")}
          hint={t("Addresses, separated by commas. The signers are told that others get a copy.")}
          autoComplete="off"
        />
      )}
      <Checkbox
        name="requireVerifiedIdentity"
        label={t("Require a verified identity")}
        hint={t("Refuses an issued token or a shared address. A link that you hand out then needs a code by e-mail.")}
      />
      {server.canSendMail && (
        <Checkbox
          checked={!form.notifies}
          onChange={(event) => form.setNotifies(!event.target.checked)}
          label={t("Send no invitation")}
          hint={t("You hand out the links yourself, or have people sign in person.")}
        />
      )}
    </>
  );
}

function ProviderCopyNotice({ isGeneral }: { isGeneral: boolean }) {
  if (isGeneral) return <Banner>{t("Documenso keeps a copy of this document, even after it is erased here.")}</Banner>;
  return (
    <Banner tone="warning">
      {t(
        "Documenso keeps a copy of this personal document, even after it is erased here. To avoid that, have it signed here or on paper.",
      )}
    </Banner>
  );
}
