import { useQuery } from "@tanstack/react-query";
import { ShieldOff } from "lucide-react";
import { lazy, Suspense, useEffect } from "react";
import { Redirect, Route, Switch, useLocation, useRoute } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { hasCode } from "../api/errors";
import { EventCursorDocument, SessionDocument } from "../api/generated";
import { subscribeToChanges } from "../api/live";
import { queryClient, useApiQuery } from "../api/queries";
import { request } from "../api/request";
import { language, t } from "../i18n/translate";
import { useAccountLanguage } from "../i18n/userLanguage";
import { MyDocumentsPage } from "../personal/MyDocumentsPage";
import { ConfirmAddressPage } from "../session/ConfirmAddressPage";
import { credentials, lastSignOut, saveReturnPath } from "../session/credentials";
import { SessionContext } from "../session/session";
import { SignInPage } from "../session/SignInPage";
import { ViewerContext } from "../session/viewer";
import { InboxPage } from "../signer/InboxPage";
import { SignPage } from "../signer/SignPage";
import { useMaySend } from "../signing/SendButton";
import { useStore } from "../store";
import { QueryResult, Spinner } from "../ui/QueryResult";
import { EmptyState, NotFound, Page } from "../ui/Page";
import { Toasts } from "../ui/Toasts";
import { ErrorBoundary } from "./ErrorBoundary";
import { Shell, useNavItems } from "./Shell";

const DashboardPage = lazy(() => import("../dashboard/DashboardPage"));
const DocumentsPage = lazy(() => import("../documents/DocumentsPage"));
const DocumentPage = lazy(() => import("../documents/DocumentPage"));
const SendPage = lazy(() => import("../signing/SendPage"));
const ProxiesPage = lazy(() => import("../proxies/ProxiesPage"));
const PasskeysPage = lazy(() => import("../passkeys/PasskeysPage"));
const ProjectorPage = lazy(() => import("../votes/ProjectorPage"));
const TemplatesPage = lazy(() => import("../templates/TemplatesPage"));
const TemplatePage = lazy(() => import("../templates/TemplatePage"));
const BatchPage = lazy(() => import("../templates/BatchPage"));
const AdminPage = lazy(() => import("../admin/AdminPage"));

const isId = (text: string) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);

export function App() {
  // Everything renders again from here when the language changes.
  useStore(language);
  return (
    <>
      <Screen />
      <Toasts />
    </>
  );
}

function Screen() {
  const token = useStore(credentials)?.token;
  const [path] = useLocation();
  if (path === "/sign-in") return <SignInPage />;
  if (path === "/confirm-address") return <ConfirmAddressPage />;
  return token ? <SignedIn key={token} /> : <SignedOut />;
}

function SignedOut() {
  useEffect(() => {
    queryClient.clear();
    if (lastSignOut.get() !== "asked" && location.pathname !== "/") {
      saveReturnPath(location.pathname + location.search);
    }
    navigate("/sign-in", { replace: true });
  }, []);
  return null;
}

function SignedIn() {
  const session = useApiQuery(SessionDocument, {});
  useAccountLanguage(session.data?.viewer);
  // Pages wait for the cursor, so that no change falls between what they read and the stream.
  const { data: cursor, isFetched } = useQuery({
    queryKey: ["cursor"],
    queryFn: async () => (await request(EventCursorDocument, {})).eventCursor,
    staleTime: "static",
    refetchInterval: ({ state }) => {
      const shouldRetry = state.error && !hasCode(state.error, "FORBIDDEN");
      return shouldRetry ? 5000 : false;
    },
  });
  useEffect(() => {
    if (cursor === undefined) return;
    return subscribeToChanges(cursor);
  }, [cursor]);

  return (
    <QueryResult query={session}>
      {(data) => (
        <SessionContext value={data}>
          <ViewerContext value={data}>
            <Layout isReady={isFetched} />
          </ViewerContext>
        </SessionContext>
      )}
    </QueryResult>
  );
}

/** The projector has the whole screen. Every other page stands in the shell. */
function Layout({ isReady }: { isReady: boolean }) {
  const [isProjector, params] = useRoute("/projector/:id");
  if (!isProjector || !isId(params.id)) return <Shell>{isReady ? <Routes /> : <Spinner />}</Shell>;
  return (
    <ErrorBoundary resetKey={params.id}>
      <Suspense fallback={<Spinner />}>{isReady && <ProjectorPage key={params.id} versionId={params.id} />}</Suspense>
    </ErrorBoundary>
  );
}

function Routes() {
  const navItems = useNavItems();
  const maySend = useMaySend();
  const canOpen = (href: string) => navItems.some((item) => item.href === href);
  return (
    <Switch>
      <Route path="/">{navItems[0] ? <Redirect to={navItems[0].href} replace /> : <NoAccess />}</Route>
      {canOpen("/dashboard") && (
        <Route path="/dashboard">
          <DashboardPage />
        </Route>
      )}
      {canOpen("/inbox") && (
        <Route path="/inbox">
          <InboxPage />
        </Route>
      )}
      {canOpen("/inbox") && (
        <Route path="/proxies">
          <ProxiesPage />
        </Route>
      )}
      {canOpen("/my-documents") && (
        <Route path="/my-documents">
          <MyDocumentsPage />
        </Route>
      )}
      {canOpen("/documents") && (
        <Route path="/documents">
          <DocumentsPage />
        </Route>
      )}
      {maySend && (
        <Route path="/send">
          <SendPage />
        </Route>
      )}
      {canOpen("/templates") && (
        <Route path="/templates">
          <TemplatesPage />
        </Route>
      )}
      <Route path="/passkeys">
        <PasskeysPage />
      </Route>
      <Route path="/templates/:id/:screen?">
        {({ id, screen }) => (isId(id) ? <TemplatePage key={id} id={id} screen={screen} /> : <NotFound />)}
      </Route>
      <Route path="/batches/:id">{({ id }) => (isId(id) ? <BatchPage key={id} id={id} /> : <NotFound />)}</Route>
      {canOpen("/admin") && <Route path="/admin/:tab?">{({ tab }) => <AdminPage tab={tab} />}</Route>}
      <Route path="/sign/:id">{({ id }) => (isId(id) ? <SignPage key={id} versionId={id} /> : <NotFound />)}</Route>
      <Route path="/documents/:id/:tab?">
        {({ id, tab }) => (isId(id) ? <DocumentPage key={id} id={id} tab={tab} /> : <NotFound />)}
      </Route>
      <Route>
        <NotFound />
      </Route>
    </Switch>
  );
}

function NoAccess() {
  return (
    <Page title={t("Welcome")}>
      <EmptyState
        icon={ShieldOff}
        title={t("Your account has no access yet")}
        description={t("Ask an administrator to give you a role.")}
      />
    </Page>
  );
}
