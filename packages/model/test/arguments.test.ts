import { expect, test } from "vitest";
import { decodeText, modelJsonSchema, ModelError, parseModel } from "../src/index.js";
import { everything, sample } from "./samples.js";

const text = sample({ parameters: "{span: 1}" });

test.each([
  ["bytes", [Buffer.from(text)], /is bytes, not a string.*decodeText/],
  ["plain data", [{ version: 1 }], /is an object, not a string.*JSON\.stringify/],
  ["a promise", [Promise.resolve(text)], /is a Promise.*Await/],
  ["a URL", [new URL("file:///a.yaml")], /is a URL.*what the model's file holds/],
  ["nothing", [], /is undefined/],
  ["a name for options", [text, "a.yaml"], /options are a string.*\{ file:/],
  ["an unknown option", [text, { params: { span: 2 } }], /no option "params".*"parameters"/],
  ["a Map of parameters", [text, { parameters: new Map([["span", 2]]) }], /is a Map. Give an object/],
  ["a list for a parameter", [text, { parameters: { span: [2] } }], /"span" is an array. Give a number/],
  ["an element outside a list", [text, { elements: everything }], /is an object. Give an array/],
])("parseModel refuses %s", (_, args, message) => {
  expect(() => parseModel(...args)).toThrow(TypeError);
  expect(() => parseModel(...args)).toThrow(message);
});

test.each(["a.yaml", "my models/tower.json", "C:\\work\\a.yml"])("the path %s is not a model", (path) => {
  expect(() => parseModel(path)).toThrow(ModelError);
  expect(() => parseModel(path)).toThrow(/name of a file.*Read the file/);
});

test("an option or a parameter that is undefined is left out", () => {
  const { parameters } = parseModel(text, { file: undefined, parameters: { span: undefined } });
  expect(parameters.get("span")).toBe(1);
});

test("the other functions name what they take", () => {
  expect(() => decodeText(text)).toThrow(/straight to parseModel/);
  expect(() => decodeText(new ArrayBuffer(8))).toThrow(/new Uint8Array/);
  expect(() => modelJsonSchema({ elements: [] })).toThrow(/Give an array/);
});
