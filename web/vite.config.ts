import { readdirSync, readFileSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";
import { catalogues } from "./messages/plugin.ts";
import { offlinePage } from "./offlinePage.ts";

// The PDF viewer asks for these by name: character maps, a colour profile, standard fonts, and decoders for scans.
// It never runs a PDF's scripts, so it needs no interpreter.
const pdfViewerFiles = ["cmaps", "iccs", "standard_fonts", "wasm"]
  .flatMap((folder) => readdirSync(`node_modules/pdfjs-dist/${folder}`).map((name) => `${folder}/${name}`))
  .filter((name) => !/quickjs/i.test(name));

const copyPdfViewerFiles: Plugin = {
  name: "pdf-viewer-files",
  generateBundle() {
    for (const name of pdfViewerFiles) {
      const fileName = `pdf/${name.replace(/LICENSE\w*/, "$&.txt")}`;
      this.emitFile({ type: "asset", fileName, source: readFileSync(`node_modules/pdfjs-dist/${name}`) });
    }
  },
};

// GraphiQL's style sheet inlines its fonts, which the Content-Security-Policy would refuse.
const dropInlineFonts: Plugin = {
  name: "drop-inline-fonts",
  enforce: "pre",
  transform: (code, id) => (/graphiql.*\.css$/.test(id) ? code.replace(/@font-face\s*{[^}]*}/g, "") : null),
};

// What the binary does for a signing link, `npm run dev` does here.
const serveSigningPage: Plugin = {
  name: "serve-signing-page",
  configureServer({ middlewares }) {
    middlewares.use((request, _response, next) => {
      if (request.url?.startsWith("/s/")) request.url = "/sign.html";
      next();
    });
  },
};

const server = { target: process.env.COUNTERSIGN_URL ?? "http://127.0.0.1:8080", ws: true };

export default defineConfig({
  plugins: [react(), catalogues(), copyPdfViewerFiles, dropInlineFonts, serveSigningPage, offlinePage],
  build: {
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    license: { fileName: "licenses.txt" },
    rolldownOptions: {
      input: {
        index: "index.html",
        graphiql: "graphiql.html",
        sign: "sign.html",
        verify: "verify.html",
        embed: "src/embed/element.ts",
      },
      // Other people's pages name the element's script, so its address never changes.
      output: { entryFileNames: ({ name }) => (name === "embed" ? "embed.js" : "assets/[name]-[hash].js") },
      onwarn: (warning, warn) => warning.code === "MODULE_LEVEL_DIRECTIVE" || warn(warning),
    },
  },
  server: { proxy: { "^/(graphql|auth|pdf|files)\\b": server } },
});
