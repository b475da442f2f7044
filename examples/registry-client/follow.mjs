// A registry's client. It reads the event feed from where it last stopped, checks each entry against its signed
// statement, and prints the units to create or cancel, one JSON line for each block. It needs only Node 18 or later.
//
//   CDM_HTTP=http://127.0.0.1:5000 CDM_TOKEN=... node follow.mjs state.json
import { createHash, createPublicKey, verify } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";

const { CDM_HTTP, CDM_TOKEN } = process.env;
const file = process.argv[2];
if (!CDM_HTTP || !file) fail("usage: CDM_HTTP=URL [CDM_TOKEN=TOKEN] node follow.mjs STATE_FILE");
const state = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : { cursor: "", heads: {} };

// A real registry gets these once, by a way that it trusts, and keeps them.
const { keys } = await get("signingKeys");

for (;;) {
  const page = await get(`events?pageSize=200&cursor=${encodeURIComponent(state.cursor)}`);
  for (const { record, hash } of page.events ?? []) {
    // The hash covers `record`, so that is the copy to believe.
    const event = JSON.parse(record);
    const head = state.heads[event.project];
    if (createHash("sha256").update(record).digest("hex") !== hash || (head && head !== event.previousHash)) {
      fail(`The log of ${event.project} is broken at event ${event.sequence}.`);
    }
    state.heads[event.project] = hash;
    if (event.entry) await book(event.entry, event.originalHash ?? hash);
  }

  // After a crash a page comes again, so a registry drops the entries whose names it has seen.
  state.cursor = page.nextCursor;
  writeFileSync(`${file}.new`, JSON.stringify(state));
  renameSync(`${file}.new`, file);
  if (!page.events?.length) break;
}

async function book(entry, hash) {
  const issued = entry.kind === "ENTRY_KIND_ISSUANCE";
  if (signed((await get(entry.name)).statement).auditHead !== hash) fail(`${entry.name} is not what was signed.`);
  for (const { vintage, first, last, count } of entry.blocks ?? []) {
    const action = issued ? "issue" : "cancel";
    console.log(JSON.stringify({ entry: entry.name, action, project: entry.projectId, vintage, first, last, count }));
  }
}

function signed(jws) {
  const [header, payload, signature] = jws.split(".");
  const decode = (part) => JSON.parse(Buffer.from(part, "base64url"));
  const jwk = keys.find((key) => key.kid === decode(header).kid) ?? fail("A statement is signed with an unknown key.");
  const key = { key: createPublicKey({ key: jwk, format: "jwk" }), dsaEncoding: "ieee-p1363" };
  const good = verify("sha256", Buffer.from(`${header}.${payload}`), key, Buffer.from(signature, "base64url"));
  return good ? decode(payload) : fail("A statement's signature is wrong.");
}

async function get(path) {
  const headers = CDM_TOKEN ? { authorization: `Bearer ${CDM_TOKEN}` } : {};
  const response = await fetch(`${CDM_HTTP}/v1/${path}`, { headers }).catch(() => fail(`${CDM_HTTP} cannot be reached.`));
  return response.ok ? response.json() : fail(`${path}: ${response.status} ${await response.text()}`);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
