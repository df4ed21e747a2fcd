import { Eraser } from "lucide-react";
import { useEffect, useRef } from "react";
import SignaturePad from "signature_pad";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";

const pixelRatio = 2;

/** Reports the drawing as a base64 PNG after each stroke. */
export function DrawingPad({ onChange }: { onChange: (png: string | undefined) => void }) {
  const element = useRef<HTMLCanvasElement>(null);
  const pad = useRef<SignaturePad>(null);

  useEffect(() => {
    const canvas = element.current;
    if (!canvas) return;
    const signaturePad = new SignaturePad(canvas, { penColor: "#16205c" });
    pad.current = signaturePad;
    const report = () => onChange(signaturePad.isEmpty() ? undefined : signaturePad.toDataURL().split(",")[1]);
    signaturePad.addEventListener("endStroke", report);

    // Resizing wipes a canvas, as when a phone is turned, so the strokes are drawn again.
    const resizeObserver = new ResizeObserver(() => {
      const strokes = signaturePad.toData();
      canvas.width = canvas.offsetWidth * pixelRatio;
      canvas.height = canvas.offsetHeight * pixelRatio;
      canvas.getContext("2d")?.scale(pixelRatio, pixelRatio);
      signaturePad.fromData(strokes);
      report();
    });
    resizeObserver.observe(canvas);
    return () => {
      resizeObserver.disconnect();
      signaturePad.off();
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
