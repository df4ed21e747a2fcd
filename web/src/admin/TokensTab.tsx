import { KeyRound, Plus } from "lucide-react";
import { useState } from "react";
import { Link, useSearchParams } from "wouter";
import { requireValue } from "../api/errors";
import { CreateTokenDocument, RevokeTokenDocument, TokensDocument, type AccessTier } from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { addDays, endOfDay } from "../i18n/format";
import { optionsOf, tierLabels } from "../i18n/labels";
import { t } from "../i18n/translate";
import type { Party } from "../pickers/parties";
import { SinglePicker } from "../pickers/Picker";
import { signInLink } from "../session/credentials";
import { useSession } from "../session/session";
import { Badge } from "../ui/Banner";
import { CopyField } from "../ui/CopyField";
import { Dialog, DialogButton, FormDialog } from "../ui/Dialog";
import { SelectField, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { Row } from "../ui/lists";
import { QueryResult } from "../ui/QueryResult";
import { EmptyState, Section } from "../ui/Page";
import { describeToken } from "./describeCredentials";
import { IssuedCredentials } from "./IssuedCredentials";

export function TokensTab() {
  const [params] = useSearchParams();
  const issuerId = params.get("issuedBy");
  return issuerId ? <IssuedCredentials userId={issuerId} /> : <HeldTokens />;
}

function HeldTokens() {
  const { viewer, canView, canEdit } = useSession();
  const [picked, setPicked] = useState<Party>();
  const user = picked ?? viewer;
  const tokens = useApiQuery(TokensDocument, { userId: user.id });
  const mayRevoke = canEdit("admin") || user.id === viewer.id;

  return (
    <Section
      title={t("Tokens of {name}", { name: user.name })}
      description={t("For a guest, a signer without e-mail, or an integration.")}
      actions={
        canEdit("admin") && (
          <DialogButton variant="primary" icon={Plus} label={t("New token")}>
            <TokenDialog user={user} />
          </DialogButton>
        )
      }
    >
      {canView("people") && (
        <SinglePicker label={t("Show another person's")} kinds={["user"]} value={picked} onChange={setPicked} />
      )}
      <QueryResult query={tokens}>
        {({ accessTokens }) =>
          accessTokens.length === 0 ? (
            <EmptyState icon={KeyRound} title={t("No live tokens")} />
          ) : (
            <ul className="rows">
              {accessTokens.map((token) => (
                <Row
                  key={token.id}
                  leading={
                    <span className="avatar plain">
                      <KeyRound />
                    </span>
                  }
                  title={token.label || t("Without a label")}
                  detail={describeToken(token)}
                  badges={token.isCurrent && <Badge tone="info">{t("In use here")}</Badge>}
                  actions={mayRevoke && <RevokeButton id={token.id} isCurrent={token.isCurrent} />}
                />
              ))}
            </ul>
          )
        }
      </QueryResult>
      <Link href={`/admin/tokens?issuedBy=${user.id}`}>
        {t("See what {name} issued for others", { name: user.name })}
      </Link>
    </Section>
  );
}

function RevokeButton({ id, isCurrent }: { id: string; isCurrent: boolean }) {
  return (
    <DialogButton label={t("Revoke")}>
      <FormDialog
        title={t("Revoke this token?")}
        description={
          isCurrent ? t("You are using it, and will be signed out.") : t("Whoever uses it is signed out at once.")
        }
        submitLabel={t("Revoke")}
        isDestructive
        onSubmit={() => mutate(RevokeTokenDocument, { id })}
      />
    </DialogButton>
  );
}

export function TokenDialog({ user }: { user: { id: string; name: string } }) {
  const { today } = useSession();
  const [secret, setSecret] = useState<string>();
  const title = t("New token for {name}", { name: user.name });

  async function create(values: FormValues) {
    const input = {
      userId: user.id,
      label: values.text("label"),
      tier: values.text<AccessTier>("tier"),
      expiresAt: endOfDay(values.optional("expiresAt")),
    };
    const { createAccessToken } = await mutate(CreateTokenDocument, { input });
    setSecret(requireValue(createAccessToken).secret);
  }

  if (secret) {
    return (
      <Dialog title={title} description={t("Copy it now: it is not shown again.")}>
        <CopyField
          label={t("Sign-in link")}
          hint={t("Whoever has it can act as this person.")}
          value={signInLink(secret)}
        />
        <CopyField label={t("Access token")} value={secret} />
      </Dialog>
    );
  }
  return (
    <FormDialog title={title} submitLabel={t("Create")} staysOpen onSubmit={create}>
      <TextField name="label" label={t("Label")} />
      <div className="columns">
        <SelectField
          name="tier"
          label={t("Access")}
          options={optionsOf(tierLabels).filter(({ value }) => value !== "SIGN")}
        />
        <TextField
          name="expiresAt"
          type="date"
          label={t("Valid through")}
          min={today}
          defaultValue={addDays(today, 30)}
          required
        />
      </div>
    </FormDialog>
  );
}
