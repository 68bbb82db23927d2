// A throwaway PostgreSQL with PostGIS, from Debian's packages, on loopback.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { freePort, printed } from "./servers.js";

function programs() {
  const versions = existsSync("/usr/lib/postgresql") ? readdirSync("/usr/lib/postgresql") : [];
  const version = versions.find((name) => existsSync(`/usr/share/postgresql/${name}/extension/postgis.control`));
  if (!version) throw new Error("there is no PostgreSQL with PostGIS (install the packages that .ci/run lists)");
  return `/usr/lib/postgresql/${version}/bin`;
}

/** PostgreSQL will not run as root. */
function owner() {
  if (process.getuid() !== 0) return {};
  const [uid, gid] = ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "postgres"], { encoding: "utf8" })));
  return { uid, gid };
}

/**
 * Resolves to a connected `client`, the `config` for more of them, `psql(command, input?)`, which returns what the
 * command prints and so serves for COPY, and `stop()`, which removes everything.
 */
export async function startPostgis() {
  const bin = programs();
  const user = owner();
  const config = {
    host: "127.0.0.1",
    port: await freePort(),
    user: "test",
    password: randomUUID(),
    database: "postgres",
  };
  const cwd = mkdtempSync(join(tmpdir(), "geojson-serde-postgis-"));
  const client = new pg.Client({ ...config, ssl: false });
  let server: ChildProcess | undefined;
  let connected = false;

  async function stop() {
    if (connected) await client.end();
    if (server?.pid && server.exitCode === null && server.kill("SIGINT")) await once(server, "exit");
    rmSync(cwd, { recursive: true, force: true });
  }

  function psql(command, input = "") {
    const { host, port, password, database } = config;
    const flags = ["-Xq", "-h", host, "-p", String(port), "-U", config.user, "-d", database, "-c", command];
    const env = { PGPASSWORD: password, PGCLIENTENCODING: "UTF8" };
    return execFileSync(join(bin, "psql"), flags, { env, input, stdio: "pipe", maxBuffer: 2 ** 30 });
  }

  try {
    writeFileSync(join(cwd, "password"), config.password);
    if (user.uid) for (const path of [cwd, join(cwd, "password")]) chownSync(path, user.uid, user.gid);
    const options = { cwd, env: { LC_ALL: "C", TZ: "UTC" }, ...user };
    const flags = `-D data -U ${config.user} --pwfile=password --auth=scram-sha-256 -E UTF8 --no-sync`;
    execFileSync(join(bin, "initdb"), flags.split(" "), { ...options, stdio: "pipe" });
    const settings = ["-D", "data", "-h", config.host, "-p", String(config.port), "-k", "", "-F"];
    server = spawn(join(bin, "postgres"), settings, { ...options, stdio: ["ignore", "ignore", "pipe"] });
    // Its log goes to stderr.
    await printed({ stdout: server.stderr, once: server.once.bind(server) }, /ready to accept connections/);
    await client.connect();
    connected = true;
    await client.query("CREATE EXTENSION postgis");
  } catch (error) {
    await stop();
    throw error;
  }
  return { client, config, psql, stop };
}
