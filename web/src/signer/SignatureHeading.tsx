import { ArrowDown } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";

/** The signature panel's heading. While it is below the screen, as on a phone, a floating button leads to it. */
export function SignatureHeading({ isVote }: { isVote: boolean }) {
  const heading = useRef<HTMLHeadingElement>(null);
  const [isBelow, setBelow] = useState(false);
  useEffect(() => {
    // The watched area is everything above the navigation bar.
    const observer = new IntersectionObserver((entries) => setBelow(!entries.at(-1)?.isIntersecting), {
      rootMargin: "1000% 0px -100px",
    });
    if (heading.current) observer.observe(heading.current);
    return () => observer.disconnect();
  }, []);

  function scrollToHeading() {
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView();
  }

  return (
    <>
      <h2 ref={heading} tabIndex={-1}>
        {isVote ? t("Your vote") : t("Your signature")}
      </h2>
      {isBelow && (
        <div className="shortcut">
          <Button
            variant="primary"
            icon={ArrowDown}
            label={isVote ? t("Continue to vote") : t("Continue to sign")}
            onClick={scrollToHeading}
          />
        </div>
      )}
    </>
  );
}
