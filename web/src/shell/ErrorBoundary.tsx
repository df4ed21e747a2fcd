import { Component, type ReactNode } from "react";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { ErrorBanner } from "../ui/ErrorBanner";

interface Props {
  resetKey: string;
  children: ReactNode;
}

/** Mostly meets a script that could not be loaded, because the network dropped or the server was upgraded. */
export class ErrorBoundary extends Component<Props, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error };
  }

  override componentDidUpdate(previous: Props) {
    if (this.state.error && previous.resetKey !== this.props.resetKey) this.setState({ error: undefined });
  }

  override render() {
    if (!this.state.error) return this.props.children;
    return (
      <ErrorBanner error={this.state.error} action={<Button label={t("Reload")} onClick={() => location.reload()} />} />
    );
  }
}
