import { MailCheck, Plus, RotateCw, Webhook } from "lucide-react";
import { useState } from "react";
import { DeliveriesDocument, RetryDeliveryDocument, WebhooksDocument, type DeliveryState } from "../api/generated";
import { mutate, useApiQuery, usePagedQuery } from "../api/queries";
import { joinDetails, formatTime } from "../i18n/format";
import { optionsOf } from "../i18n/labels";
import { plural, t, type Message } from "../i18n/translate";
import { useSession } from "../session/session";
import { Badge } from "../ui/Banner";
import { ActionButton } from "../ui/Button";
import { DialogButton } from "../ui/Dialog";
import { Select } from "../ui/fields";
import { Row } from "../ui/lists";
import { QueryResult, PagedResult } from "../ui/QueryResult";
import { EmptyState, Section } from "../ui/Page";
import { describeWebhook } from "./describeCredentials";
import { RetryAllMailButton } from "./MailPause";
import { NewWebhookDialog, WebhookActions } from "./WebhookDialogs";

const stateLabels: Record<DeliveryState, Message> = { FAILED: "Failed", PENDING: "Pending", DELIVERED: "Delivered" };
const stateTones = { FAILED: "danger", PENDING: "warning", DELIVERED: "success" } as const;

export function WebhooksTab() {
  const mayEdit = useSession().canEdit("admin");
  return (
    <>
      <Section
        title={t("Webhooks")}
        description={t("Events are sent to these addresses, signed as Standard Webhooks.")}
        actions={
          mayEdit && (
            <DialogButton variant="primary" icon={Plus} label={t("Add a webhook")}>
              <NewWebhookDialog />
            </DialogButton>
          )
        }
      >
        <QueryResult query={useApiQuery(WebhooksDocument, {})}>
          {({ webhooks }) =>
            webhooks?.length ? (
              <ul className="rows">
                {webhooks.map((webhook) => (
                  <Row
                    key={webhook.id}
                    title={webhook.url}
                    detail={describeWebhook(webhook)}
                    badges={
                      webhook.isEnabled ? (
                        <Badge tone="success">{t("Enabled")}</Badge>
                      ) : (
                        <Badge tone="danger">{t("Disabled")}</Badge>
                      )
                    }
                    actions={mayEdit && <WebhookActions webhook={webhook} />}
                  />
                ))}
              </ul>
            ) : (
              <EmptyState icon={Webhook} title={t("No webhooks")} />
            )
          }
        </QueryResult>
      </Section>
      <Deliveries mayRetry={mayEdit} />
    </>
  );
}

function Deliveries({ mayRetry }: { mayRetry: boolean }) {
  const { server } = useSession();
  const [state, setState] = useState<DeliveryState | "">("FAILED");
  const deliveries = usePagedQuery(DeliveriesDocument, { state: state || null }, (data) => data.deliveries);
  return (
    <Section
      title={t("Deliveries")}
      description={t("Webhook calls and e-mail, newest first.")}
      actions={
        <>
          <Select
            aria-label={t("Status")}
            emptyLabel={t("All deliveries")}
            options={optionsOf(stateLabels)}
            value={state}
            onChange={(event) => setState(event.target.value as DeliveryState)}
          />
          {mayRetry && server.canSendMail && <RetryAllMailButton />}
          <ActionButton iconOnly icon={RotateCw} label={t("Reload")} action={deliveries.refetch} />
        </>
      }
    >
      <PagedResult
        query={deliveries}
        empty={
          <EmptyState icon={MailCheck} title={state === "FAILED" ? t("No delivery has failed") : t("No deliveries")} />
        }
      >
        {(nodes) => (
          <ul className="rows">
            {nodes.map(({ id, recipient, eventType, state, attempts, lastError, createdAt }) => (
              <Row
                key={id}
                title={recipient}
                detail={joinDetails(
                  eventType,
                  formatTime(createdAt),
                  plural(attempts, "{count} attempt", "{count} attempts"),
                )}
                badges={<Badge tone={stateTones[state]}>{t(stateLabels[state])}</Badge>}
                actions={
                  mayRetry &&
                  state === "FAILED" && (
                    <ActionButton
                      label={t("Try again")}
                      successMessage={t("It will be sent again")}
                      action={() => mutate(RetryDeliveryDocument, { id })}
                    />
                  )
                }
              >
                {lastError && <code>{lastError}</code>}
              </Row>
            ))}
          </ul>
        )}
      </PagedResult>
    </Section>
  );
}
