import { Linter } from "eslint";
import * as vueParser from "vue-eslint-parser";
import { describe, expect, test } from "vitest";
import { plugin } from "../../rules/plugin.js";
import { IMPORT, MODES, PROJECT } from "../support/lint.js";

const FIND = "declare function find(): Option<string>;\n";
const USER = `${FIND}const user = find();`;

function lint(text) {
  const parserOptions = { parser: MODES.untyped.languageOptions.parser };
  const config = { files: ["*.vue"], languageOptions: { parser: vueParser, parserOptions } };
  return new Linter({ cwd: PROJECT }).verify(
    text,
    [plugin.configs["flat/correctness"], config],
    `${PROJECT}/A.vue`,
  );
}

const component = (template, script, attributes = "setup") =>
  `<template>${template}</template>\n<script lang="ts" ${attributes}>\n${IMPORT}${script}\n</script>`;

/** The template has «marks» around each span that must be reported. */
function expectMarked(marked, script = USER, attributes = "setup") {
  const template = marked.replace(/[«»]/g, "");
  const at = (column) => column - "<template>".length - 1;
  const remarked = lint(component(template, script, attributes)).reduceRight(
    (text, { line, column, endColumn, message }) => {
      if (line !== 1) throw new Error(message);
      const [start, end] = [column, endColumn].map(at);
      return `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;
    },
    template,
  );
  expect(remarked).toBe(marked);
}

describe.each([
  ["a constant", USER],
  ["a ref", `${FIND}const user = ref(find());`],
  ["a ref that starts present", `const user = shallowRef(Option.of("a"));`],
  ["a ref with a type", "const user = ref<Option<string>>(Option.empty());"],
  ["an annotated ref", "const user: Ref<Option<string>> = useUser();"],
  ["a computed value", `${FIND}const user = computed(() => find());`],
  ["a prop", "defineProps<{ user: Option<string> }>();"],
  [
    "a destructured prop",
    "interface Props { user: Option<string> }\nconst { user } = defineProps<Props>();",
  ],
  [
    "a prop with a PropType",
    "defineProps({ user: { type: Object as PropType<Option<string>>, required: true } });",
  ],
  [
    "setup()",
    `${FIND}export default defineComponent({ setup() { const user = ref(find()); return { user }; } });`,
    "",
  ],
  ["data()", `${FIND}export default { data: () => ({ user: find() }) };`, ""],
  ["computed", `${FIND}export default { computed: { user() { return find(); } } };`, ""],
])("%s", (_, script, attributes = "setup") => {
  test.each([
    "{{ user.«get»() }}",
    '<p v-if="user.isPresent()">{{ user.get() }}</p><p v-else>{{ user.«get»() }}</p>',
  ])("%s", (template) => expectMarked(template, script, attributes));
});

test.each([
  '<p v-if="«user»" /><p v-else-if="!«user»" /><p v-show="«user»" />',
  '<p :title="user.get()" v-if="user.isPresent()" />',
  '<p v-show="user.isPresent()">{{ user.«get»() }}</p>',
  '<p v-if="user.isEmpty()" /> <!-- or --> <p v-else-if="long">{{ user.get() }}</p><p v-else :a="user.get()" />',
  '<p v-if="user.isEmpty()" /><p>{{ user.«get»() }}</p>',
  '<template v-if="ready && user.isPresent()"><b v-for="c in user.get()">{{ user.get() }}</b></template>',
  '{{ user.isPresent() ? user.get() : "" }} {{ user.isPresent() &amp;&amp; user.get() }}',
  '<a v-if="user.isPresent()" @click="save(user.get())" @keyup="() => save(user.get())" />',
  '<a @click="save(user.«get»())" :[find().«get»()]="1" v-text="find().«get»()" />',
  '<li v-for="(item, index) in [user, find()]">{{ item.«get»() }} {{ index.get() }}</li>',
  '<li v-for="user in others">{{ user.get() }}</li>',
  '<List #row="{ user }" :owner="user.«get»()">{{ user.get() }}</List>',
  '<p :a="[1].map((user) => user.get())" :b="find()" :c="user" v-pre2 />',
  '<p v-pre>{{ user.get() }}</p> {{ }} {{ unknown.get() }} <p v-if="" v-for="" /><p v-else />',
  "{{ find().«get»() }} {{ «user === find()» }} {{ Option.of(1).get() }}",
])("%s", (template) => expectMarked(template));

test("what a handler assigns does not undo a check", () =>
  expectMarked(
    '<p v-if="user.isPresent()"><a @click="user = find()" />{{ user.get() }}</p>',
    `${FIND}const user = ref(find());`,
  ));

test("what the script proves holds in the template", () =>
  expectMarked(
    '{{ one.get() }} <p v-if="isKnown">{{ user.get() }}</p>',
    `${USER} const one = Option.of(1); const isKnown = user.isPresent();`,
  ));

test("the props object is followed", () =>
  expectMarked(
    '{{ props.user.«get»() }} <p v-if="props.user.isPresent()">{{ props.user.get() }}</p>',
    "const props = withDefaults(defineProps<{ user: Option<string> }>(), {});",
  ));

test("a prop that may be missing can be tested, and v-if narrows a nullable value", () =>
  expectMarked(
    '<p v-if="user" /><Row v-if="name" :name="Option.of(name)" />',
    "defineProps<{ user?: Option<string>; name?: string }>();",
  ));

test("without setup, the script's variables are not the template's", () =>
  expectMarked("{{ user.get() }}", `${USER} export default {};`, ""));

test("a suggestion edits the template in place", () => {
  const text = component('😀<p v-if="user" />', USER);
  const [{ fix, suggestions }] = lint(text);
  const { range, text: inserted } = suggestions[0].fix;
  expect(fix).toBeUndefined();
  expect(text.slice(0, range[0]) + inserted + text.slice(range[1])).toBe(
    component('😀<p v-if="user.isPresent()" />', USER),
  );
});
