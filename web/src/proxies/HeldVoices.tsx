import { BadgeCheck } from "lucide-react";
import type { VersionToSignFragment, VoiceFragment } from "../api/generated";
import { t } from "../i18n/translate";
import { VoiceProofDownloads } from "../signer/ProofDownloads";
import { Badge } from "../ui/Banner";
import { ChoiceList } from "../votes/ChoiceList";

/** What has become of the viewer's proxies that they cannot use now. */
export function HeldVoices({ version, voices }: { version: VersionToSignFragment; voices: VoiceFragment[] }) {
  const isVote = Boolean(version.signingRequest?.questions.length);
  return (
    <section className="card stack" aria-label={t("On behalf of others")}>
      <h2>{t("On behalf of others")}</h2>
      <ul className="stack">
        {voices.map(({ user, signature }) => (
          <li key={user.id} className="stack tight">
            <div className="inline">
              <strong className="grow">{user.name}</strong>
              {signature?.dispute && <Badge tone="danger">{t("Disputed")}</Badge>}
              {signature && !signature.dispute && (
                <Badge tone="success" icon={BadgeCheck}>
                  {isVote ? t("Ballot cast") : t("Signed")}
                </Badge>
              )}
              {signature && <VoiceProofDownloads versionId={version.id} signatureId={signature.id} />}
            </div>
            {signature ? (
              <ChoiceList votes={signature.votes} />
            ) : (
              <p className="hint">{t("Nothing is asked of you for them now.")}</p>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
