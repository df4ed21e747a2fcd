import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DescriptionList } from "../ui/lists";
import { Section } from "../ui/Page";

/** What the server can do with files, and what its operator could add. */
export function ProgramsSection() {
  const { canConvertOfficeFiles, canReadScans } = useSession().server;
  const office = canConvertOfficeFiles
    ? t("They show in the browser, and can be sent as a PDF.")
    : t(
        "They can only be downloaded. With LibreOffice on the server, or a Gotenberg, they would show in the browser and could be sent as a PDF.",
      );
  const scans = canReadScans
    ? t("Search finds the words on them.")
    : t("Search finds only their titles, tags and descriptions. With Tesseract on the server, it would read them.");
  return (
    <Section title={t("Office files and scans")} isCard>
      <DescriptionList
        items={[
          [t("Word, Excel, PowerPoint"), office],
          [t("Scans and photos"), scans],
        ]}
      />
    </Section>
  );
}
