import { useState } from "react";
import { RenewSigningLinkDocument } from "../api/generated";
import { request } from "../api/request";
import { t } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { Form, SubmitButton } from "../ui/Form";
import { Notice } from "./LinkLayout";

export function DeadLink({ code }: { code: string }) {
  const [isRenewed, setRenewed] = useState(false);
  async function renew() {
    await request(RenewSigningLinkDocument, { code }, "");
    setRenewed(true);
  }
  return (
    <Notice title={t("This link no longer works")}>
      <p>{t("It has expired, or its sender has withdrawn it.")}</p>
      {isRenewed ? (
        <Banner tone="success" title={t("Check your inbox")}>
          {t("If the document is still there for you, a new link is on its way. If none arrives, ask the sender.")}
        </Banner>
      ) : (
        <Form onSubmit={renew}>
          <SubmitButton label={t("E-mail me a new link")} />
        </Form>
      )}
    </Notice>
  );
}
