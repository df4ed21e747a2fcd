// A board of documents with their live progress, and a form that asks everyone to sign another.
import { CombinedGraphQLErrors, type ApolloClient } from "@apollo/client";
import { AskDocument, BoardDocument, UploadDocument, WatchDocument } from "../generated";
import { connect } from "./apollo";

const byId = <Found extends HTMLElement>(id: string) => document.getElementById(id) as Found;

function showBoard(client: ApolloClient) {
  const watched = new Set<string>();
  client.watchQuery({ query: BoardDocument, returnPartialData: false }).subscribe((result) => {
    if (result.error) byId("status").textContent = result.error.message;
    if (result.dataState !== "complete") return;

    const rows = result.data.documents.nodes.flatMap(({ title, currentVersion }) => {
      if (!currentVersion) return [];
      // The updates have the same id as what the list shows, so the cache does the rest.
      if (!watched.has(currentVersion.id)) {
        watched.add(currentVersion.id);
        client.subscribe({ query: WatchDocument, variables: { versionId: currentVersion.id } }).subscribe();
      }
      const { signed, required } = currentVersion.signingProgress;
      const row = document.createElement("li");
      row.textContent = `${title}: ${signed} of ${required}`;
      return [row];
    });
    byId("board").replaceChildren(...rows);
  });
}

async function ask(client: ApolloClient, form: FormData) {
  const fileName = (form.get("file") as File).name;
  const { data: started } = await client.mutate({ mutation: UploadDocument, variables: { fileName } });
  if (!started?.createUpload) return;
  const uploaded = await fetch(started.createUpload.url, { method: "PUT", body: form });
  if (!uploaded.ok) throw new Error(await uploaded.text());

  const request = { signers: [{ everyone: true }], consentText: String(form.get("consentText")) };
  const input = { title: String(form.get("title")), uploadId: started.createUpload.uploadId, request };
  const { data } = await client.mutate({
    mutation: AskDocument,
    variables: { input },
    refetchQueries: [BoardDocument],
  });
  byId("status").textContent = ["Sent.", ...(data?.createDocument?.warnings ?? [])].join(" ");
}

/** Each bad field has an error of its own, which names it. */
function showErrors(cause: unknown) {
  const errors = CombinedGraphQLErrors.is(cause) ? cause.errors : [{ message: String(cause), extensions: {} }];
  for (const { message, extensions } of errors) {
    const { field } = extensions as { field?: string };
    const place = document.getElementById(`${field}-error`) ?? byId("status");
    place.textContent = message;
  }
}

function onSubmit(id: string, act: (form: FormData) => Promise<void> | void) {
  const form = byId<HTMLFormElement>(id);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    for (const output of document.querySelectorAll("output")) output.textContent = "";
    Promise.resolve(act(new FormData(form))).catch(showErrors);
  });
}

onSubmit("connect", (settings) => {
  const client = connect(String(settings.get("server")), String(settings.get("token")));
  byId("connect").hidden = true;
  byId("ask").hidden = false;
  showBoard(client);
  onSubmit("ask", (form) => ask(client, form));
});
