import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText, ModelError } from "../src/index.js";
import { suggest } from "../src/internal.js";
import { errorOf, material, member, read, refusal, sample } from "./samples.js";

const JSON_MODEL = `{
  "version": 1,
  "materials": {"steel": {"E": 200e9, "nu": 0.3, "density": 7800}},
  "sections": {"rod": {"shape": "circle", "diameter": 0.05}},
  "nodes": {"A": [0, 0],
            "B": [1, 0]},
  "members": [{"from": "A", "to": "B", "material": "steel", "section": "rod"}]
}`;

const BLOCK = `version: 1
materials:
  steel:
    E: 200e9
    nu: 0.3
    density: 7800
sections:
  rod: {shape: circle, diameter: 0.05}
nodes:
  A: [0, 0]
  B: [1, 0]
members:
  - {from: A, to: B, material: steel, section: rod}
`;

describe("the text", () => {
  test.each([
    ["JSON", JSON_MODEL],
    ["JSON with a byte-order mark", `\ufeff${JSON_MODEL}`],
    ["JSON with escapes and padded names", JSON_MODEL.replace('"A":', '" \\u0041":')],
    ["CRLF", BLOCK.replaceAll("\n", "\r\n")],
    ["CR", BLOCK.replaceAll("\n", "\r")],
    ["non-breaking spaces", BLOCK.replaceAll(" ", "\u00a0")],
    ["tabs for indentation", BLOCK.replaceAll("  ", "\t")],
    ["tabs under one key and spaces under the others", BLOCK.replace("  rod", "\trod")],
    ["a closing Ctrl-Z", `${BLOCK}\x1a`],
    ["a schema for the editor", JSON_MODEL.replace("{", '{"$schema": "model.schema.json",')],
    ["document markers", `---\n${BLOCK}---\n`],
    ["an empty heading", `${BLOCK}springs:\n`],
    [
      "other letter case",
      BLOCK.replace(/nodes|steel:\n +E|circle|from|density/g, (s) =>
        s.startsWith("steel") ? s.toLowerCase() : s.toUpperCase(),
      ),
    ],
    ["decimal commas", BLOCK.replace("0.3", "0,3").replace("0.05", "0,05")],
    ["decimal commas in braces", sample(material("E: 2,0e11, nu: 0,3, density: 7800"))],
    ["no spaces in a list", BLOCK.replace("[1, 0]", "[1,0]")],
    ["an alias", BLOCK.replace("A: [0, 0]", "A: [&o 0, *o]")],
  ])("%s gives the same model", (_, text) => {
    expect(read(text)).toEqual(read({}));
  });

  test("nodes keep their order and their names as typed, in YAML and JSON", () => {
    const names = ["10", "2", "1.10", "1.1", "007", "__proto__", "true", "Stütze"];
    const nodes = `{${names.map((name, i) => `"${name}": [${i}, 0]`).join(", ")}}`;
    const json = JSON_MODEL.replace(/\{"A"[^}]*\}/, nodes)
      .replace('"A"', "1.10")
      .replace('"B"', '"__proto__"');
    for (const text of [json, json.replaceAll('"', "")]) {
      const { nodes, members } = read(text);
      expect(nodes.map(({ name }) => name)).toEqual(names);
      expect([members[0].from, members[0].to]).toEqual([2, 5]);
    }
    expect(read(JSON_MODEL.replaceAll('"B"', '"__proto__"')).nodes[1].name).toBe("__proto__");
    expect(read(JSON_MODEL.replace('"from"', '"name": 1.10, "from"')).members[0].name).toBe("1.10");
  });

  test.each([
    ["a misspelt key", BLOCK.replace("density", "densty"), /^m:6: "densty".*Did you mean "density"\?$/],
    ["a misspelt key in JSON", JSON_MODEL.replace('"from"', '"form"'), /^m:7: .*Did you mean "from"\?$/],
    ["a misspelt name in JSON", JSON_MODEL.replace(': "steel"', ': "stel"'), /^m:7: .*Did you mean "steel"/],
    ["a misspelt shape", BLOCK.replace("circle", "circel"), /^m:8: .*Did you mean "circle"/],
    ["a misspelt type", sample(member("type: eular")), /^m:5: .*Did you mean "euler"/],
    ["a misspelt support", `${BLOCK}supports: {A: fixd}`, /^m:14: .*Did you mean "fixed"/],
    ["a misspelt freedom", `${BLOCK}supports: {A: [ux, uyy]}`, /^m:14: .*Did you mean "uy"/],
    ["a misspelt version", BLOCK.replace("version", "verison"), /^m:1: .*Did you mean "version"/],
    ["a missing key", BLOCK.replace("    density: 7800\n", ""), /^m:3: .*lacks "density"/],
    ["a key with no value", BLOCK.replace("7800", ""), /^m:6: .*cannot be empty/],
    ["a colon with no space", BLOCK.replace("to: B", "to:B"), /^m:13: .*space after the colon\.$/],
    ["__proto__ as a key", sample(member("__proto__: {name: x}")), /"__proto__" is not a key/],
    ["a repeated key", BLOCK.replace("B:", "A:"), /^m:11: "A" is given twice/],
    ["a repeated key in JSON", JSON_MODEL.replace('"B":', '"A":'), /^m:6: "A" is given twice/],
    ['1 beside "1"', sample({ nodes: '{1: [0, 0], "1": [1, 0]}' }), /"1" is given twice/],
    ["a key in two spellings", sample(material("E: 1, e: 2, density: 0")), /"e" repeats "E"/],
    ["a second document", `${BLOCK}---\ntitle: x`, /^m:14: A second YAML document/],
    ["a doubtful comma", BLOCK.replace("[1, 0]", "[0,5, 1]"), /^m:11: .*decimal comma.*"0.5" or "0, 5"/],
    ["too many coordinates", BLOCK.replace("[1, 0]", "[0,5,1,5]"), /^m:11: .*decimal commas/],
    ["infinity in JSON", JSON_MODEL.replace("[1, 0]", "[1e999, 0]"), /^m:6: .*finite/],
    ["an open bracket", BLOCK.replace("[1, 0]", "[1, 0"), /^m:1[12]: This is not valid YAML/],
    ["an unknown tag", BLOCK.replace("7800", "!include x"), /^m:6: .*Remove the tag/],
    ["an alias of itself", `${BLOCK}title: &a [*a]`, /^m:14: .*anchor/],
    ["a Markdown fence", "```yaml\n" + BLOCK + "```", /^m:1: This is a Markdown fence/],
    ["a comment in JSON", `// mine\n${JSON_MODEL}`, /^m:1: .*does not start a comment/],
    ["nothing", "# empty\n", /^m:1: The file is empty/],
    ["a list", "[1, 2]", /not a model/],
    ["deep YAML", `a: ${"[".repeat(1e5)}`, /nested more than/],
    ["deep JSON", `{"a": ${"[".repeat(1e5)}${"]".repeat(1e5)}}`, /nested more than/],
    ["oversized YAML", "#".repeat(6e6), /Write it as JSON/],
  ])("%s is refused with its line", (_, text, message) => {
    expect(refusal(text)).toMatch(message);
  });

  test("aliases that multiply are refused", () => {
    const levels = Array.from({ length: 20 }, (_, i) => `k${i + 1}: &k${i + 1} [${`*k${i}, `.repeat(9)}]\n`);
    expect(refusal(`k0: &k0 x\n${levels.join("")}`)).toMatch(/aliases/);
  });

  test("too many unknowns are refused", () => {
    const nodes = Array.from({ length: 500_001 }, (_, i) => `"n${i}":[0,0,0]`).join();
    expect(refusal(`{"version":1,"nodes":{${nodes}}}`)).toMatch(/3000006 unknowns, and the limit is/);
  });

  test("a newer version is reported alone", () => {
    expect(errorOf("shells: []\nshells: []\nversion: 2").problems).toEqual([
      { line: 3, text: expect.stringMatching(/version "2"/) },
    ]);
  });

  test("independent faults come together, in order, and those that follow from them do not", () => {
    const text = BLOCK.replace("200e9", "-1").replace("0.05", "5 kg") + "supports: {Q: fixed}";
    expect(errorOf(text).problems.map(({ line }) => line)).toEqual([4, 8, 14]);
  });

  test("a flood of faults is cut short", () => {
    const masses = Array.from({ length: 100 }, (_, i) => `- {node: N${i}, mass: 1}\n`).join("");
    expect(errorOf(`${BLOCK}masses:\n${masses}`).problems).toHaveLength(21);
  });

  test("a fault in one member among many that are alike is found", () => {
    const good = '{"from": "A", "to": "B", "material": "steel", "section": "rod"}';
    for (const bad of [
      good.replace('"A"', "[]"),
      good.replace("}", ', "x": 1}'),
      good.replace('"to": "B", ', ""),
    ]) {
      expect(refusal(JSON_MODEL.replace(good, [good, good, bad, good].join(",\n")))).toMatch(/^m:9: /);
    }
  });

  test("a model with a piece cut out or put in is read or gives a ModelError", () => {
    const piece = fc.constantFrom(
      "",
      "[",
      "]",
      "{",
      "}",
      ",",
      ":",
      '"',
      "\n",
      "- ",
      "? ",
      "&a ",
      "*a",
      "null",
      "[]",
      "{}",
    );
    const property = fc.property(
      fc.constantFrom(BLOCK, JSON_MODEL),
      fc.nat(290),
      fc.nat(12),
      piece,
      (text, at, cut, put) => {
        try {
          read(text.slice(0, at) + put + text.slice(at + cut));
        } catch (error) {
          if (!(error instanceof ModelError)) throw error;
        }
      },
    );
    fc.assert(property, { numRuns: 600 });
  });
});

describe("decodeText", () => {
  const text = "title: Brücke – 5 €";
  const littleEndian = (words: string) => Buffer.from(words, "utf16le");

  test("reads UTF-8 and UTF-16, with or without a byte-order mark", () => {
    for (const typed of [text, `\ufeff${text}`]) {
      for (const bytes of [Buffer.from(typed), littleEndian(typed), littleEndian(typed).swap16()]) {
        expect(decodeText(bytes)).toBe(text);
      }
    }
  });

  test("falls back on Windows-1252", () => {
    expect(decodeText(Buffer.from("title: Br\xfccke \x96 5 \x80", "latin1"))).toBe(text);
  });

  test("keeps UTF-8 beside a stray byte of Windows-1252", () => {
    expect(decodeText(Buffer.from([...Buffer.from("Brücke "), 0xb5]))).toBe("Brücke µ");
  });

  test.each([
    ["Windows-1251", "d0e0ece0", 1],
    ["GBK", "c3c5cabdb8d5bcdc", 1],
    ["Shift JIS", "8389838183938389", 1],
    ["Windows-1252", "4772f6df6520e4e4f6f620b5b2", 0],
  ])("a title in %s is warned of only if it is garbled", (_, hex, count) => {
    const bytes = Buffer.concat([Buffer.from(`${BLOCK}title: `), Buffer.from(hex, "hex")]);
    const { warnings } = read(decodeText(bytes));
    expect(warnings).toHaveLength(count);
    for (const warning of warnings) expect(warning).toMatch(/^m:14: .*Save the file as UTF-8/);
  });

  test("refuses what is not text", () => {
    expect(() => decodeText(Uint8Array.of(80, 75, 3, 4, 0, 0), "a.zip")).toThrow(/^a.zip: This is not text/);
  });
});

test("suggest finds a near word and no far one", () => {
  expect(suggest("widht", ["height", "width"])).toBe("width");
  expect(suggest("colour", ["height", "width"])).toBeUndefined();
  expect(suggest("Q", ["A", "B"])).toBeUndefined();
});
