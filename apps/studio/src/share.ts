import { byId, inputById } from "./dom.js";
import { workFrom, type Work } from "./work.js";

const MARK = "#model=";
/** A short link can unpack to gigabytes. */
const MOST_BYTES = 50e6;

async function linkTo(work: Work): Promise<string> {
  const packed = new Blob([JSON.stringify(work)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return (
    location.href.split("#")[0] + MARK + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")
  );
}

export async function share(work: Work): Promise<void> {
  const link = inputById("link");
  link.value = await linkTo(work);
  byId("copied").textContent = "";
  (byId("sharing") as HTMLDialogElement).showModal();
  link.select();
  try {
    await navigator.clipboard.writeText(link.value);
    byId("copied").textContent = "Copied.";
  } catch {
    byId("copied").textContent = "Copy it from here.";
  }
}

function limited(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, controller) {
      if ((size += chunk.length) > MOST_BYTES) throw new Error("Too large.");
      controller.enqueue(chunk);
    },
  });
}

/** The work in the address, if any. It is taken out, or a reload would open it again over later edits. */
export async function takeLink(): Promise<Work | "damaged" | undefined> {
  const { hash, pathname, search } = location;
  if (!hash.startsWith(MARK)) return undefined;
  history.replaceState(null, "", pathname + search);
  try {
    const binary = atob(hash.slice(MARK.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]).stream();
    const stream = packed.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limited());
    return workFrom(await new Response(stream).json()) ?? "damaged";
  } catch {
    return "damaged";
  }
}
