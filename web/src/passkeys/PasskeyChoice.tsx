import type { VersionToSignFragment } from "../api/generated";
import { t } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { Checkbox } from "../ui/fields";
import { browserHasPasskeys } from "./support";

/** The form has a value of this name if a passkey is to sign. */
export const passkeyControl = "usesPasskey";

export function PasskeyChoice({ version }: { version: VersionToSignFragment }) {
  if (version.signingRequest?.requirePasskey) {
    return (
      <p className="muted">
        <input type="hidden" name={passkeyControl} />
        {t("The sender asks you to confirm with your passkey.")}
      </p>
    );
  }
  if (!version.viewerHasPasskey || !browserHasPasskeys()) return null;
  return <Checkbox name={passkeyControl} label={t("Confirm with my passkey")} defaultChecked />;
}

/** What stands in place of the form, if the request demands a passkey that the viewer cannot give. */
export function missingPasskeyNotice({ signingRequest, viewerHasPasskey }: VersionToSignFragment) {
  if (!signingRequest?.requirePasskey) return undefined;
  if (viewerHasPasskey && browserHasPasskeys()) return undefined;
  return (
    <Banner tone="warning">
      {viewerHasPasskey
        ? t("This request needs your passkey, which this browser cannot use. Open it in another.")
        : t("This request needs a passkey that you added before it was sent. Add one, and ask for a new version.")}
    </Banner>
  );
}
