// Prints what a package's sources make of a workload: node workloads.mjs NAME SOURCES
// A workload calls no nullable function itself, since that one may now give an Option.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { inspect } from "node:util";
import { build } from "esbuild";

const [name, sources] = process.argv.slice(2);

// query-core tells its observers of a result whenever the time of it differs.
Date.now = () => 1_000_000;

/** ajv calls what it imports with `import * as`, which only TypeScript's own CommonJS output allows. */
const callableNamespaces = {
  name: "callable-namespaces",
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replace(
        /^import \* as (\w+) from ("[^."]+"|".*\.json")/gm,
        "const $1 = require($2)",
      ),
    }));
  },
};

/** Bundles and runs a module of the sources. */
async function load(entry) {
  const features = ["SUBTITLES", "ALT_AUDIO", "EME_DRM", "CMCD", "VARIABLE_SUBSTITUTION"];
  const { outputFiles } = await build({
    entryPoints: [join(sources, entry)],
    bundle: true,
    write: false,
    platform: "node",
    logLevel: "error",
    plugins: [callableNamespaces],
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    define: Object.fromEntries(
      ["__DEV__", ...features.map((it) => `__USE_${it}__`)].map((key) => [key, "true"]),
    ),
  });
  const module = { exports: {} };
  const require = createRequire(join(sources, entry));
  new Function("module", "exports", "require", outputFiles[0].text)(
    module,
    module.exports,
    require,
  );
  return module.exports;
}

function attempt(work) {
  try {
    return work();
  } catch (error) {
    return String(error);
  }
}

const range = (length) => Array.from({ length }, (_, index) => index);

const WORKLOADS = {
  async ajv() {
    const folder = join(sources, "refs");
    const documents = readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith(".json"))
      .sort()
      .map((file) => JSON.parse(readFileSync(join(folder, file), "utf8")));
    const schemas = [
      { $ref: "http://json-schema.org/draft-07/schema#" },
      { $ref: "#/$defs/node", $defs: { node: { properties: { properties: { $ref: "#" } } } } },
      {
        $id: "https://a.test/b",
        allOf: [{ $ref: "c#/$defs/x" }],
        $defs: { c: { $id: "c", $defs: { x: { required: ["title"] } } } },
      },
      { $ref: "missing.json#/nothing" },
      { properties: { type: { enum: ["object"] } }, additionalProperties: { type: "string" } },
    ];
    return [await load("ajv.ts"), await load("2020.ts")].flatMap((exported) =>
      schemas.map((schema) =>
        attempt(() => {
          const Ajv = exported.default ?? exported;
          const validate = new Ajv({ allErrors: true, strict: false }).compile(schema);
          return [String(validate), documents.map((it) => validate(it) || validate.errors)];
        }),
      ),
    );
  },

  async mobx() {
    const { autorun, computed, intercept, makeAutoObservable, observable, runInAction, toJS } =
      await load("mobx.ts");
    const seen = [];
    const store = makeAutoObservable({
      items: [],
      names: observable.map(),
      get total() {
        return this.items.reduce((sum, item) => sum + item.price, 0);
      },
    });
    intercept(store.names, (change) => (change.name === 3 ? null : change));
    const doubled = computed(() => store.total * 2);
    autorun(() => seen.push([doubled.get(), [...store.names]]));
    for (const index of range(20)) {
      runInAction(() => {
        store.items.push({ price: index });
        store.names.set(index % 7, `name ${index}`);
        if (index % 3 === 0) delete store.items[0].extra;
        else store.items[0].extra = index;
      });
    }
    return [seen, toJS(store.items)];
  },

  async "@tanstack/query-core"() {
    const { InfiniteQueryObserver, MutationObserver, QueryClient, dehydrate, hydrate } =
      await load("index.ts");
    const defaultOptions = { queries: { retry: 1, retryDelay: 0, staleTime: Infinity } };
    const [client, other] = [
      new QueryClient({ defaultOptions }),
      new QueryClient({ defaultOptions }),
    ];
    const seen = [];
    client.getQueryCache().subscribe(({ type, query }) => seen.push([type, query.queryHash]));
    for (const index of range(12)) {
      const queryFn = async () => (index % 5 === 4 ? Promise.reject(new Error("no")) : { index });
      seen.push(
        await client.ensureQueryData({ queryKey: ["item", index % 8], queryFn }).catch(String),
      );
    }
    const pages = new InfiniteQueryObserver(client, {
      queryKey: ["pages"],
      queryFn: async ({ pageParam }) => pageParam,
      initialPageParam: 0,
      getNextPageParam: (last) => (last < 2 ? last + 1 : undefined),
    });
    for (const index of range(4)) seen.push(index, (await pages.fetchNextPage()).data);
    seen.push(await new MutationObserver(client, { mutationFn: async (it) => it }).mutate("saved"));
    hydrate(other, dehydrate(client));
    seen.push(other.getQueriesData({ queryKey: ["item"] }));
    return seen;
  },

  async "prosemirror-model"() {
    const { Fragment, Schema, Slice } = await load("index.ts");
    const schema = new Schema({
      nodes: {
        doc: { content: "heading block+" },
        heading: { content: "text*" },
        paragraph: { content: "text*", group: "block" },
        quote: { content: "block{1,3}", group: "block" },
        text: {},
      },
      marks: { strong: {}, link: { attrs: { href: {} }, inclusive: false } },
    });
    const { node, text, mark } = Object.fromEntries(
      ["node", "text", "mark"].map((it) => [it, schema[it].bind(schema)]),
    );
    const paragraph = (...content) => node("paragraph", null, content);
    const doc = node("doc", null, [
      node("heading", null, [text("Title")]),
      paragraph(text("one "), text("two", [mark("strong"), mark("link", { href: "a" })])),
      node("quote", null, [paragraph(text("three")), paragraph()]),
    ]);
    const inserted = new Slice(Fragment.from(paragraph(text("new"))), 1, 1);
    return range(doc.content.size).flatMap((from) => [
      [
        String(doc.resolve(from)),
        doc
          .resolve(from)
          .marks()
          .map(({ type }) => type.name),
      ],
      ...range(doc.content.size - from).map((length) => [
        String(doc.slice(from, from + length)),
        attempt(() => doc.canReplace(from % 3, Math.min(3, (from % 3) + length), inserted.content)),
        attempt(() => String(doc.replace(from, from + length, inserted))),
        attempt(() => doc.replace(from, from + length, Slice.empty).check()),
      ]),
    ]);
  },

  async "hls.js"() {
    globalThis.self = globalThis;
    globalThis.navigator ??= { userAgent: "" };
    const parser = (await load("loader/m3u8-parser.ts")).default;
    const { mergeDetails } = await load("utils/level-helper.ts");
    const id3 = await load("demux/id3.ts");
    const playlist = (first) =>
      [
        "#EXTM3U\n#EXT-X-TARGETDURATION:4",
        `#EXT-X-MEDIA-SEQUENCE:${first}`,
        '#EXT-X-KEY:METHOD=AES-128,URI="key",IV=0x0102',
        '#EXT-X-DATERANGE:ID="ad",START-DATE="2020-01-01T00:00:00Z",DURATION=5',
        "#EXT-X-PROGRAM-DATE-TIME:2020-01-01T00:00:00Z",
        ...range(6).map((it) => `#EXTINF:4,\n#EXT-X-BYTERANGE:100@${it * 100}\n${first + it}.ts`),
      ].join("\n");
    const [old, current] = [0, 2].map((it) =>
      parser.parseLevelPlaylist(playlist(it), "https://a.test/b.m3u8", 0, "main", 0, null),
    );
    mergeDetails(old, current);
    const master =
      '#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=1,CODECS="mp4a.40.2,avc1.64001f",RESOLUTION=2x2\nb.m3u8';
    const frame = (type, body) => [
      ...Buffer.from(type),
      0,
      0,
      0,
      body.length,
      0,
      0,
      ...Buffer.from(body),
    ];
    const frames = [
      frame("TXXX", "\x03key\0value"),
      frame("TIT2", "\x03title"),
      frame("WXXX", "\x03a\0b"),
      frame("PRIV", "owner\0data"),
      frame("TALB", "\x03"),
    ].flat();
    const tag = Uint8Array.from([
      ...Buffer.from("ID3"),
      4,
      0,
      0,
      0,
      0,
      0,
      frames.length,
      ...frames,
    ]);
    return [
      current.fragments.map(({ sn, start, url, byteRange, decryptdata }) => [
        sn,
        start,
        url,
        byteRange,
        decryptdata,
      ]),
      parser.parseMasterPlaylist(master, "https://a.test/"),
      id3.getID3Frames(tag),
    ];
  },
};

const options = { depth: null, maxArrayLength: null, maxStringLength: null };
process.stdout.write(inspect(await WORKLOADS[name](), options), () => process.exit());
