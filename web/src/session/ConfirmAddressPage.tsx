import { useLayoutEffect, useState } from "react";
import { Link } from "wouter";
import { navigate, useLocationProperty } from "wouter/use-browser-location";
import { hasCode, InputError, requireValue } from "../api/errors";
import { ConfirmAddressChangeDocument } from "../api/generated";
import { request } from "../api/request";
import { t } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { Form, SubmitButton } from "../ui/Form";
import { EntrancePage } from "./EntrancePage";

/** The code of the link that led here. It leaves the address bar and the history at once. */
function useLinkCode() {
  const codeInAddress = useLocationProperty(() => new URLSearchParams(location.hash.slice(1)).get("code"));
  const [code, setCode] = useState(codeInAddress);
  if (codeInAddress && codeInAddress !== code) setCode(codeInAddress);
  useLayoutEffect(() => {
    if (codeInAddress) navigate(location.pathname, { replace: true });
  }, [codeInAddress]);
  return code;
}

export function ConfirmAddressPage() {
  const code = useLinkCode();
  return (
    <EntrancePage title={t("Confirm your new address")}>
      {code ? (
        <Confirmation key={code} code={code} />
      ) : (
        <Banner tone="warning">{t("Open the link in the e-mail again.")}</Banner>
      )}
    </EntrancePage>
  );
}

// Mail scanners open links, so only a click confirms.
function Confirmation({ code }: { code: string }) {
  const [email, setEmail] = useState<string>();
  async function confirm() {
    const { confirmAddressChange } = await request(ConfirmAddressChangeDocument, { code }, "").catch(
      (error: unknown) => {
        throw hasCode(error, "UNAUTHENTICATED")
          ? new InputError(t("This link has expired, or is not complete."))
          : error;
      },
    );
    setEmail(requireValue(confirmAddressChange).email);
  }

  if (email) {
    return (
      <>
        <Banner tone="success">{t("You have confirmed {email} as your address.", { email })}</Banner>
        <Link className="button secondary" href="/">
          {t("Continue to Countersign")}
        </Link>
      </>
    );
  }
  return (
    <Form onSubmit={confirm}>
      <p>
        {t(
          "The e-mail that brought you here names a new address for your account. Confirm it only if it is yours: whoever reads it can sign documents as you.",
        )}
      </p>
      <SubmitButton label={t("Yes, the new address is mine")} />
      <p className="muted">{t("If it is not yours, close this page and tell an administrator whom you trust.")}</p>
    </Form>
  );
}
