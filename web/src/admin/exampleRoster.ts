import { language } from "../i18n/translate";

// Each has the delimiter and the decimal mark that Excel expects in its language.
const examples: Record<"en" | "es", { fileName: string; lines: string[] }> = {
  en: {
    fileName: "roster.csv",
    lines: [
      "Name,E-mail address,Role,Building,Unit,Relation,Voting share,Last day of the stay",
      "Ana Ruiz,ana@example.com,member,North,101,owner,62.5,",
      "Tom Okafor,tom@example.com,member,North,101,tenant,,",
      "Zoë Dahl,,member,South,101,owner,37.5,",
      "Kim Sato,kim@example.com,guest,South,Stay 1,occupant,0,2031-03-25",
    ],
  },
  es: {
    fileName: "padron.csv",
    lines: [
      "Nombre;Correo electrónico;Rol;Edificio;Unidad;Relación;Coeficiente;Último día de la estancia",
      "Ana Ruiz;ana@example.com;miembro;Norte;101;propietaria;62,5;",
      "Tomás Peña;tomas@example.com;miembro;Norte;101;inquilino;;",
      "Inés Gil;;miembro;Sur;101;propietaria;37,5;",
      "Kim Sato;kim@example.com;invitado;Sur;Estancia 1;ocupante;0;2031-03-25",
    ],
  },
};

export function downloadExampleRoster() {
  const { fileName, lines } = language.get() === "es" ? examples.es : examples.en;
  const byteOrderMark = "\uFEFF"; // Without it Excel damages the accents.
  const anchor = document.createElement("a");
  anchor.href = `data:text/csv;charset=utf-8,${encodeURIComponent(byteOrderMark + lines.join("\r\n") + "\r\n")}`;
  anchor.download = fileName;
  anchor.click();
}
