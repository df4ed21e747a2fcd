import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { build, type Plugin } from "vite";
import { catalogues } from "./messages/plugin.ts";

const licensesName = "licenses.txt";

// The page uses the device's own font.
const dropFonts: Plugin = {
  name: "drop-fonts",
  transform: (code, id) => (id.endsWith(".css") ? code.replace(/@font-face\s*{[^}]*}/g, "") : null),
};

async function bundle() {
  const result = await build({
    configFile: false,
    logLevel: "error",
    publicDir: false,
    plugins: [react(), catalogues(), dropFonts],
    build: {
      write: false,
      modulePreload: false,
      license: { fileName: licensesName },
      rolldownOptions: { input: "src/verify/offline.ts", output: { codeSplitting: false } },
    },
  });
  if (!("output" in result)) throw new Error("the offline page did not build into one bundle");
  const { output } = result;

  function textOf(ending: string) {
    const [file, another] = output.filter(({ fileName }) => fileName.endsWith(ending));
    if (!file || another) throw new Error(`the offline page must have one file that ends in ${ending}`);
    return file.type === "chunk" ? file.code : Buffer.from(file.source).toString();
  }
  return { script: textOf(".js"), style: textOf(".css"), licenses: textOf(licensesName) };
}

const hashOf = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** Emits /verify once more, as one file for use from disk. Its policy lets it run its own script, and reach nothing. */
export const offlinePage: Plugin = {
  name: "offline-page",
  apply: "build",
  async generateBundle() {
    const { script: code, style, licenses } = await bundle();
    // An HTML parser would take these for markup. They occur only in strings.
    const script = code.replace(/<(?=\/?script|!--)/gi, "\\x3C");
    const policy = [
      "default-src 'none'",
      `script-src ${hashOf(script)}`,
      `style-src ${hashOf(style)}`,
      "img-src data:",
      "base-uri 'none'",
      "form-action 'none'",
    ].join("; ");

    const head = [
      `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
      `<style>${style}</style>`,
      `<script type="module">${script}</script>`,
    ];
    const page = readFileSync("verify.html", "utf8")
      .replace("/logo.svg", `data:image/svg+xml;base64,${readFileSync("public/logo.svg", "base64")}`)
      .replace(/<script.*<\/script>/, () => head.join("\n"));
    const source = `${page}<!--\n${licenses.replace(/--+!?>/g, "")}\n-->\n`;
    this.emitFile({ type: "asset", fileName: "countersign-verify.html", source });
  },
};
