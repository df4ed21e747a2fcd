import { execFile, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { User } from "./user";
import { repositoryPath } from "./schema";

export const binary = process.env.TEST_BINARY ?? repositoryPath("bin/countersign");
const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("COUNTERSIGN_")));

export const run = promisify(execFile);

/** One process of the real binary. It keeps its port when it is started again. */
export class Server {
  url = "";
  /** What it has written to standard output. */
  printed = "";
  private process?: ChildProcess;

  private constructor(
    readonly dataDir: string,
    private readonly settings: Record<string, string>,
  ) {}

  /** Starts on the embedded database, in a new data folder. */
  static start(settings: Record<string, string> = {}) {
    const programs = { COUNTERSIGN_TESSERACT: "off", COUNTERSIGN_LIBREOFFICE: "off" };
    return new Server(mkdtempSync(join(tmpdir(), "countersign-")), { ...programs, ...settings }).start();
  }

  /** Starts a second node, to which this one's PostgreSQL is an outside database. */
  startAnother() {
    const url = `postgres://postgres@/countersign?host=${join(this.dataDir, "postgres")}&port=5432`;
    return new Server(this.dataDir, { COUNTERSIGN_DATABASE_URL: url }).start();
  }

  private get env() {
    const listen = this.url ? new URL(this.url).host : "127.0.0.1:0";
    return { ...inherited, ...this.settings, COUNTERSIGN_DATA_DIR: this.dataDir, COUNTERSIGN_LISTEN: listen };
  }

  async start() {
    const child = spawn(binary, ["serve"], { env: this.env, stdio: ["ignore", "pipe", "pipe"] });
    this.process = child;
    child.stdout.on("data", (text: Buffer) => {
      this.printed += text.toString();
    });

    let log = "";
    this.url = await new Promise<string>((resolve, reject) => {
      child.on("error", () => reject(new Error(`cannot run ${binary}: run \`make build\``)));
      child.on("exit", () => reject(new Error(`the server stopped:\n${log}`)));
      child.stderr.on("data", (text: Buffer) => {
        log += text.toString();
        const url = /serving.*?(http:\/\/127\.0\.0\.1:\d+)\D/.exec(log)?.[1];
        if (url) resolve(url);
      });
    });
    return this;
  }

  async stop(signal: NodeJS.Signals = "SIGTERM") {
    const child = this.process;
    this.process = undefined;
    if (!child || child.exitCode !== null) return;

    const wasSignalled = child.kill(signal);
    if (wasSignalled) await once(child, "exit");
  }

  async remove() {
    await this.stop();
    rmSync(this.dataDir, { recursive: true, force: true });
  }

  /** Runs a command beside the server. It throws unless that exits with 0. */
  async command(...args: string[]) {
    const { stdout } = await run(binary, args, { env: this.env });
    return stdout;
  }

  /** Gives the administrator of a new organization. */
  async newOrganization() {
    const printed = await this.command("org", "create", "--name", "Elm Court", "--admin-email", "admin@example.com");
    const { token } = JSON.parse(printed) as { token: string };
    return new User(this.url, token);
  }
}
