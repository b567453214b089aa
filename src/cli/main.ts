#!/usr/bin/env node
import type { AddressInfo } from "node:net";
import { parseArgs } from "node:util";
import { packageVersion, UsageError } from "./files";
import { LOOPBACK, startServer } from "./server";
import { writeSite } from "./site";

const DEFAULT_PORT = 3100;

const HELP = `Bolt Torque, an Excel add-in for bolt torque and preload.

Usage:
  bolt-torque [--port N]            Start the sandbox: the add-in beside a stand-in for Excel
  bolt-torque site DIR --url URL    Write the static site and its manifest for an HTTPS address

Options:
  --port N       The sandbox's port on this machine (default ${DEFAULT_PORT}; 0 takes a free one)
  --url URL      Where DIR will be hosted, such as https://example.com/bolt
  -h, --help     Show this text
  -v, --version  Show the version`;

async function runSandbox(portText = String(DEFAULT_PORT)): Promise<void> {
  if (!/^\d+$/.test(portText) || Number(portText) > 65535)
    throw new UsageError(`--port takes a number up to 65535, not "${portText}".`);
  const server = await startServer(Number(portText)).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE" && error.code !== "EACCES") throw error;
    throw new UsageError(
      `Port ${portText} is ${error.code === "EACCES" ? "not allowed" : "in use"}. Choose another with --port.`,
    );
  });
  console.log(
    `The sandbox is ready at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`,
  );
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: "string" },
      url: { type: "string" },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean", short: "v" },
    },
  });
  const [command, folder, ...extra] = positionals;
  if (values.help) return console.log(HELP);
  if (values.version) return console.log(packageVersion());
  if (command === undefined && values.url === undefined) return runSandbox(values.port);
  if (command !== undefined && command !== "site")
    throw new UsageError(`"${command}" is no command. See bolt-torque --help.`);
  if (!folder || !values.url || extra.length > 0 || values.port)
    throw new UsageError("Usage: bolt-torque site DIR --url https://host/path");
  const manifest = writeSite(folder, values.url);
  console.log(
    `Wrote the site to ${folder}. Serve it with an Access-Control-Allow-Origin header, and deploy ${manifest}`,
  );
}

main().catch((error: NodeJS.ErrnoException) => {
  // Errors of the system and of parseArgs carry a code and a plain message.
  console.error(error instanceof UsageError || error.code ? `bolt-torque: ${error.message}` : error);
  process.exitCode = 1;
});
