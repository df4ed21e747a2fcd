import { ArrowDown } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";

/** The height that the viewer's tools, the floating button and the navigation bar cover, with a line to spare. */
const coveredPx = 210;
const farScreens = 8;

const screenful = () => Math.max(innerHeight - coveredPx, innerHeight / 2);

type Distance = "in view" | "next" | "further" | "far";

function distanceTo(heading: HTMLElement): Distance {
  const screens = (heading.getBoundingClientRect().top - screenful()) / screenful();
  if (screens <= 0.15) return "in view";
  if (screens <= 1) return "next";
  return screens > farScreens ? "far" : "further";
}

/**
 * The signature panel's heading. While it is below the screen, as on a phone, a floating button leads there one screen
 * at a time, so that it passes over nothing.
 */
export function SignatureHeading({ isVote }: { isVote: boolean }) {
  const heading = useRef<HTMLHeadingElement>(null);
  const [distance, setDistance] = useState<Distance>("in view");
  useEffect(() => {
    const element = heading.current;
    if (!element) return;
    const update = () => setDistance(distanceTo(element));
    const observer = new ResizeObserver(update);
    observer.observe(document.body);
    window.addEventListener("scroll", update, { passive: true });
    return () => {
      observer.disconnect();
      window.removeEventListener("scroll", update);
    };
  }, []);

  function skipToHeading() {
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView();
  }

  function readOn() {
    scrollBy(0, screenful());
    // This button is about to go.
    if (heading.current && distanceTo(heading.current) === "in view") heading.current.focus({ preventScroll: true });
  }

  const arrivalLabel = isVote ? t("Continue to vote") : t("Continue to sign");
  return (
    <>
      <h2 ref={heading} tabIndex={-1}>
        {isVote ? t("Your vote") : t("Your signature")}
      </h2>
      {distance !== "in view" && (
        <div className="shortcut">
          {distance === "far" && <Button label={t("Skip to the end")} onClick={skipToHeading} />}
          <Button
            variant="primary"
            icon={ArrowDown}
            label={distance === "next" ? arrivalLabel : t("Read on")}
            onClick={readOn}
          />
        </div>
      )}
    </>
  );
}
