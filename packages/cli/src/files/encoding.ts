import { isUtf8 } from "node:buffer";
import { InputError } from "../problem.ts";

/** How a file stores its text. `latin1` stands for any 8-bit code page: it maps each byte to itself and back. */
export interface Encoding {
  readonly charset: "utf8" | "utf16le" | "utf16be" | "latin1";
  /** The byte-order mark; empty when the file has none. */
  readonly mark: Buffer;
}

const MARKS = [
  ["utf32", Buffer.of(0xff, 0xfe, 0, 0)],
  ["utf32", Buffer.of(0, 0, 0xfe, 0xff)],
  ["utf8", Buffer.of(0xef, 0xbb, 0xbf)],
  ["utf16le", Buffer.of(0xff, 0xfe)],
  ["utf16be", Buffer.of(0xfe, 0xff)],
] as const;

/** Source code starts with ASCII, so UTF-16 without a mark shows as a zero in every other byte. */
function unmarkedCharset([first, second, third, fourth]: Buffer): "utf8" | "utf16le" | "utf16be" {
  if (first && second === 0 && third && fourth === 0) return "utf16le";
  if (first === 0 && second && third === 0 && fourth) return "utf16be";
  return "utf8";
}

/** The text, without its byte-order mark. `encode` gives the same bytes back. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const [declared, mark] = MARKS.find(([, start]) => start.equals(bytes.subarray(0, start.length))) ?? [
    unmarkedCharset(bytes),
    Buffer.alloc(0),
  ];
  const body = bytes.subarray(mark.length);
  if (declared === "utf32") throw new InputError("is encoded as UTF-32; save it as UTF-8");
  if (declared === "utf8") {
    const charset = isUtf8(body) ? "utf8" : "latin1";
    return { text: body.toString(charset), encoding: { charset, mark } };
  }
  if (body.length % 2 !== 0) throw new InputError("is UTF-16 that ends in the middle of a character");
  const littleEndian = declared === "utf16le" ? body : Buffer.from(body).swap16();
  return { text: littleEndian.toString("utf16le"), encoding: { charset: declared, mark } };
}

export function encode(text: string, { charset, mark }: Encoding): Buffer {
  if (charset === "latin1" && /[\u0100-\uffff]/.test(text)) {
    throw new InputError("the new text has characters that the file's 8-bit encoding lacks; save it as UTF-8");
  }
  const body = charset === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, charset);
  return Buffer.concat([mark, body]);
}
