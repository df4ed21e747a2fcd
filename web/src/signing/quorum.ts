import type { ProgressFragment, RequestFragment } from "../api/generated";
import { formatPercent } from "../i18n/format";
import { plural, t } from "../i18n/translate";

type Quorum = RequestFragment["quorum"];

/** A percentage where that is exact. Two thirds is not 66.6%. */
function formatFraction({ numerator, denominator }: Quorum) {
  const isExact = (1000 * numerator) % denominator === 0;
  return isExact ? formatPercent((100 * numerator) / denominator) : `${numerator}/${denominator}`;
}

/** Says "60% of the shares". */
export function describeQuorum({ quorum, countBy }: RequestFragment) {
  const isByUnit = countBy === "UNIT";
  if (quorum.numerator === quorum.denominator) return isByUnit ? t("all the shares") : t("everyone");
  const values = { part: formatFraction(quorum) };
  if (isByUnit) return t(quorum.mustExceed ? "more than {part} of the shares" : "{part} of the shares", values);
  return t(quorum.mustExceed ? "more than {part} of the people" : "{part} of the people", values);
}

/** Says "12.5% more needed", for a request that has not reached its quorum. It rounds up, so that so much is enough. */
export function describeNeeded({ quorum, countBy }: RequestFragment, { required, signed, percent }: ProgressFragment) {
  const { numerator, denominator, mustExceed } = quorum;
  if (countBy === "USER") {
    const exact = (required * numerator) / denominator;
    const needed = Math.max(1, (mustExceed ? Math.floor(exact) + 1 : Math.ceil(exact)) - signed);
    return plural(needed, "{count} more person needed", "{count} more people needed");
  }

  const tenths = Math.ceil((1000 * numerator) / denominator - 10 * percent - 1e-9);
  if (tenths <= 0) return t("Any further share is enough");
  return t(mustExceed ? "Over {percent} more needed" : "{percent} more needed", {
    percent: formatPercent(tenths / 10),
  });
}
