import type { FrameMessage } from "./messages";

// Other people's pages load this as a plain script, so it declares nothing at the top level and imports no code.
if (!customElements.get("countersign-sign")) {
  customElements.define(
    "countersign-sign",
    class extends HTMLElement {
      static observedAttributes = ["src", "label"];

      readonly #root = this.attachShadow({ mode: "open" });
      #frame: HTMLIFrameElement | undefined;

      get src() {
        return this.getAttribute("src") ?? "";
      }

      set src(url: string) {
        this.setAttribute("src", url);
      }

      connectedCallback() {
        window.addEventListener("message", this.#onMessage);
        // A page may have set the property before this script ran, which hides the accessor.
        if (Object.hasOwn(this, "src")) {
          const { src } = this;
          Reflect.deleteProperty(this, "src");
          this.src = src;
        }
      }

      disconnectedCallback() {
        window.removeEventListener("message", this.#onMessage);
      }

      attributeChangedCallback(name: string, before: string | null, after: string | null) {
        if (name === "src" && before !== after) this.#replaceFrame();
        if (this.#frame) this.#frame.title = this.getAttribute("label") ?? "Sign the document";
      }

      // Pointing the old frame at the next link would add that link to the browser's history.
      #replaceFrame() {
        this.#frame?.remove();
        this.#frame = undefined;
        if (!/^https?:\/\//i.test(this.src)) return;

        const frame = document.createElement("iframe");
        frame.src = this.src;
        frame.referrerPolicy = "no-referrer";
        frame.allow = "publickey-credentials-get";
        Object.assign(frame.style, { display: "block", width: "100%", height: "32rem", border: "0" });
        this.#root.append(frame);
        this.#frame = frame;
      }

      readonly #onMessage = (event: MessageEvent<(FrameMessage & { source?: string }) | null>) => {
        const frame = this.#frame;
        const isFromFrame = frame && event.source === frame.contentWindow && event.origin === new URL(frame.src).origin;
        if (!isFromFrame || event.data?.source !== "countersign") return;

        const message = event.data;
        if (message.type === "height") {
          frame.style.height = `${message.height}px`;
        } else {
          this.dispatchEvent(new CustomEvent(message.type, { detail: message, bubbles: true, composed: true }));
        }
      };
    },
  );
}
