import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { sha512 } from "../src/sha512.js";

test("it is OpenSSL's SHA-512 for every length over three blocks, and for a long message", () => {
  for (const length of [...Array(400).keys(), 100_000]) {
    const message = new Uint8Array(length).map((_, i) => (i * i + length) % 257);
    const ours = Buffer.from(sha512(message).buffer).swap32();
    expect(ours.toString("hex")).toBe(createHash("sha512").update(message).digest("hex"));
  }
});
