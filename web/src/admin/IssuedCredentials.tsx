import { KeyRound } from "lucide-react";
import { Link } from "wouter";
import { IssuedCredentialsDocument, UpdateUserDocument } from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Row } from "../ui/lists";
import { EmptyState, Section } from "../ui/Page";
import { QueryResult } from "../ui/QueryResult";
import { describeToken, describeWebhook } from "./describeCredentials";

/** The tokens of others, and the webhooks, whose secrets one user may know. */
export function IssuedCredentials({ userId }: { userId: string }) {
  const { canEdit } = useSession();
  const mayEnd = canEdit("admin") && canEdit("people");
  return (
    <QueryResult query={useApiQuery(IssuedCredentialsDocument, { id: userId })}>
      {({ node, issuedCredentials }) => {
        const name = node && "name" in node ? node.name : t("Someone");
        const { tokens = [], webhooks = [] } = issuedCredentials ?? {};
        const isEmpty = tokens.length + webhooks.length === 0;
        return (
          <Section
            title={t("Issued by {name}", { name })}
            description={t("Other people's tokens, and webhooks, whose secrets this person may still know.")}
            actions={mayEnd && !isEmpty && <EndAllButton userId={userId} name={name} />}
          >
            {isEmpty ? (
              <EmptyState icon={KeyRound} title={t("Nothing of it is still in force")} />
            ) : (
              <ul className="rows">
                {tokens.map((token) => (
                  <Row
                    key={token.id}
                    title={joinDetails(t("Token of {name}", token.user), token.label)}
                    detail={describeToken(token)}
                  />
                ))}
                {webhooks.map((webhook) => (
                  <Row
                    key={webhook.id}
                    title={t("Webhook to {url}", { url: webhook.url })}
                    detail={describeWebhook(webhook)}
                  />
                ))}
              </ul>
            )}
            <Link href="/admin/tokens">{t("Back to the tokens")}</Link>
          </Section>
        );
      }}
    </QueryResult>
  );
}

function EndAllButton({ userId, name }: { userId: string; name: string }) {
  return (
    <DialogButton variant="primary" label={t("End them all")}>
      <FormDialog
        title={t("End all that {name} issued?", { name })}
        description={t(
          "Whoever uses one of these tokens is signed out and needs a new one. The webhooks stop for good.",
        )}
        submitLabel={t("End them all")}
        successMessage={t("They have ended")}
        isDestructive
        onSubmit={() => mutate(UpdateUserDocument, { input: { id: userId, endIssuedCredentials: true } })}
      />
    </DialogButton>
  );
}
