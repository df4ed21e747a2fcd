import { useState } from "react";
import type { CountBy, SigningMethod } from "../api/generated";
import { firstFreeName, type Draft } from "../fields/drafts";
import { partiesOf } from "../fields/fields";
import { FieldsButton } from "../fields/FieldsButton";
import type { ViewedFile } from "../files/FileViewer";
import { optionsOf } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { labelOf } from "../pickers/parties";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { Checkbox, SelectField, TextArea, TextField } from "../ui/fields";
import { GroupsField, type Group } from "./GroupsField";
import type { RequestForm } from "./requestForm";

const quorumLabels: Record<string, Message> = {
  "1/1": "Everyone",
  ">1/2": "More than half",
  "2/3": "Two thirds",
  "3/4": "Three quarters",
  other: "Another percentage",
};
const countLabels: Record<CountBy, Message> = { USER: "One vote for each person", UNIT: "By unit, weighted by share" };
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
  isGeneral: boolean;
}

/** Who is asked, for what, and in which words. */
export function InvitationFields({ form, file, isGeneral }: InvitationProps) {
  const { server } = useSession();
  const { groups, drafts } = form;
  const fields = drafts ?? [];
  const hasParties = partiesOf(fields).length > 0;
  return (
    <>
      <GroupsField
        isGeneral={isGeneral}
        groups={groups}
        parties={hasParties ? partiesOf([...groups, ...fields]) : []}
        nextParty={(others) => firstFreeName((number) => t("Party {number}", { number }), partiesOf(others))}
        onChange={form.setGroups}
      />
      {file && (
        <FieldsButton
          file={file}
          drafts={drafts}
          parties={partyOptions(groups, fields)}
          refusal={form.refusal}
          onChange={form.setDrafts}
        />
      )}
      <TextArea name="message" label={t("Your message (optional)")} rows={2} />
      {!server.canSendMail && (
        <Banner>{t("This server sends no e-mail. Copy each signer's link afterwards, and hand it to them.")}</Banner>
      )}
    </>
  );
}

/** The rules of a request. Each has a default that suits most. */
export function RuleFields({ isGeneral, offersProvider }: { isGeneral: boolean; offersProvider: boolean }) {
  const { server, today } = useSession();
  const [quorum, setQuorum] = useState("1/1");
  const [method, setMethod] = useState("IN_APP");
  const methods = optionsOf(methodLabels).filter(({ value }) => value !== "EXTERNAL_PROVIDER" || offersProvider);
  return (
    <>
      <TextArea
        name="consentText"
        label={t("Consent text")}
        hint={t("Each signer ticks these words.")}
        defaultValue={t("I have read this document and agree to sign it electronically.")}
        rows={2}
        required
      />
      <div className="columns">
        <SelectField
          name="quorum"
          label={t("Quorum")}
          options={optionsOf(quorumLabels)}
          value={quorum}
          onChange={(event) => setQuorum(event.target.value)}
        />
        {quorum === "other" && (
          <TextField
            name="percent"
            type="number"
            label={t("At least, in percent")}
            min={1}
            max={100}
            defaultValue={60}
            required
          />
        )}
        <SelectField name="countBy" label={t("Counting")} options={optionsOf(countLabels)} />
        <TextField name="deadline" type="date" label={t("Last day to sign")} min={today} />
        <SelectField
          name="method"
          label={t("Where to sign")}
          options={methods}
          value={method}
          onChange={(event) => setMethod(event.target.value)}
        />
      </div>
      {method === "EXTERNAL_PROVIDER" && <ProviderCopyNotice isGeneral={isGeneral} />}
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
          name="withoutInvitation"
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
