import type { ProgressFragment, RequestFragment } from "../api/generated";
import { useLiveProgress } from "../api/live";
import { t } from "../i18n/translate";
import { Banner } from "../ui/Banner";

/** Units weigh by their shares, which the progress does not give. So this is known only when counting by user. */
function isKnownOutOfReach({ required, declined }: ProgressFragment, { countBy, quorum }: RequestFragment) {
  if (countBy !== "USER") return false;
  const possible = (required - declined) * quorum.denominator;
  const needed = required * quorum.numerator;
  return quorum.mustExceed ? possible <= needed : possible < needed;
}

export function RefusalNotice({ progress, request }: { progress: ProgressFragment; request: RequestFragment }) {
  const live = useLiveProgress(progress);
  if (live.status !== "PENDING_SIGNING" || live.declined === 0) return null;
  const explanation = t(
    "A refusal keeps counting, even if the person is removed, until they sign after all. To go on without them, issue a new version. This result stays on record.",
  );
  if (!isKnownOutOfReach(live, request)) return <Banner>{explanation}</Banner>;
  return (
    <Banner tone="warning" title={t("The refusals have put the quorum out of reach")}>
      {explanation}
    </Banner>
  );
}
