import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

interface Recipient {
  id: number;
  email: string;
  role: string;
}

/** Just enough of Documenso for one envelope, whose recipients a test may change. The Go tests have a thorough one. */
export async function startDocumenso() {
  const envelope = { id: "envelope_1", status: "DRAFT", recipients: [] as Recipient[] };

  async function answer(request: IncomingMessage) {
    const body = await text(request);
    switch (request.url) {
      case "/api/v2/envelope/create": {
        const { recipients } = JSON.parse(body.match(/^\{"title".*\}/m)?.[0] ?? "") as { recipients: Recipient[] };
        envelope.recipients = recipients.map((recipient, index) => ({ ...recipient, id: index + 1, token: "token" }));
        return envelope;
      }
      case "/api/v2/envelope/distribute":
        envelope.status = "PENDING";
        return { success: true, recipients: envelope.recipients };
      case `/api/v2/envelope/${envelope.id}`:
        return envelope;
      default:
        return { success: true, data: [] };
    }
  }

  const server = createServer(async (request, response) => response.end(JSON.stringify(await answer(request))));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    envelope,
    stop: () => once(server.close(), "close"),
  };
}
