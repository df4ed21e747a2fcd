import { ZoomIn, ZoomOut } from "lucide-react";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";

const zoomStep = 0.5;
const maxZoom = 3;

export function ZoomButtons({ zoom, onZoom }: { zoom: number; onZoom: (zoom: number) => void }) {
  return (
    <>
      <Button
        iconOnly
        icon={ZoomOut}
        label={t("Zoom out")}
        disabled={zoom <= 1}
        onClick={() => onZoom(zoom - zoomStep)}
      />
      <Button
        iconOnly
        icon={ZoomIn}
        label={t("Zoom in")}
        disabled={zoom >= maxZoom}
        onClick={() => onZoom(zoom + zoomStep)}
      />
    </>
  );
}
