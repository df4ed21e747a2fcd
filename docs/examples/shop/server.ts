// A shop whose customers sign their order in its own page. docs/integrating.md walks through it.
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { isOrderNumber, receive, send, signingLink } from "./orders";

const page = (body: string) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Shop</title>${body}`;

// A real shop knows its customer from their session, and shows an order to nobody else.
const orderForm = () => `<h1>Order</h1>
  <form method="post" action="/orders/${crypto.randomUUID()}">
    <label>Name <input name="name" required></label>
    <label>E-mail <input name="email" type="email" required></label>
    <button>Order</button>
  </form>`;

const signingPage = (link: string) => `<h1>Sign your order</h1>
  <script src="${process.env.URL}/embed.js" defer></script>
  <countersign-sign src="${link}" label="Sign your order"></countersign-sign>`;

async function handle(request: IncomingMessage, response: ServerResponse) {
  const order = request.url?.replace("/orders/", "") ?? "";
  response.setHeader("Content-Type", "text/html");

  if (request.url === "/webhook") {
    await receive(await text(request), request.headers as Record<string, string>);
    response.end();
  } else if (!isOrderNumber(order)) {
    response.end(page(orderForm()));
  } else if (request.method === "POST") {
    const form = new URLSearchParams(await text(request));
    await send(order, form.get("name") ?? "", form.get("email") ?? "");
    response.writeHead(303, { Location: `/orders/${order}` }).end();
  } else {
    response.end(page(signingPage(await signingLink(order))));
  }
}

const server = createServer((request, response) => {
  handle(request, response).catch((cause: unknown) => {
    console.error(cause);
    // Countersign calls a webhook again after this status.
    response.writeHead(500).end("That failed. The shop's log says why.");
  });
});
server.listen(Number(process.env.PORT ?? 8000), "127.0.0.1", () => console.log("The shop is open."));
