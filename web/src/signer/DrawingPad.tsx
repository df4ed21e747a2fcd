import { Eraser } from "lucide-react";
import { useEffect, useRef } from "react";
import SignaturePad from "signature_pad";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";

const density = 2;

/** Reports the drawing as a base64 PNG after each stroke. */
export function DrawingPad({ onChange }: { onChange: (png: string | undefined) => void }) {
  const element = useRef<HTMLCanvasElement>(null);
  const pad = useRef<SignaturePad>(null);

  useEffect(() => {
    const canvas = element.current;
    if (!canvas) return;
    const surface = (pad.current = new SignaturePad(canvas, { penColor: "#16205c" }));
    const report = () => onChange(surface.isEmpty() ? undefined : surface.toDataURL().split(",")[1]);
    surface.addEventListener("endStroke", report);

    // Resizing wipes a canvas, as when a phone is turned, so the strokes are drawn again.
    const size = new ResizeObserver(() => {
      const strokes = surface.toData();
      canvas.width = canvas.offsetWidth * density;
      canvas.height = canvas.offsetHeight * density;
      canvas.getContext("2d")?.scale(density, density);
      surface.fromData(strokes);
      report();
    });
    size.observe(canvas);
    return () => {
      size.disconnect();
      surface.off();
    };
  }, [onChange]);

  function clear() {
    pad.current?.clear();
    onChange(undefined);
  }

  return (
    <div className="drawing-pad">
      <canvas ref={element} role="img" aria-label={t("Draw your signature here")} />
      <div className="heading">
        <span className="hint">{t("Use your finger, a pen or the mouse.")}</span>
        <Button iconOnly icon={Eraser} label={t("Clear the drawing")} onClick={clear} />
      </div>
    </div>
  );
}
