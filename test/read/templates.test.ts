import { describe, expect, test } from 'vitest';
import { fix, validate } from '../../src/index.js';

const script = (json, attributes = '') => `<script type="application/ld+json"${attributes}>${json}</script>`;
const book = (members, attributes?) =>
  script(`{"@context": "https://schema.org", "@type": "Book", ${members}}`, attributes);
const page = (body, head = '<title>Tides</title>') =>
  `<!doctype html><html><head>${head}</head><body>${body}</body></html>`;

async function read(html, options = {}) {
  const { template, messages } = await validate(html, { format: 'html', ...options });
  return [template ? 'template' : 'page', ...messages.map(({ rule }) => rule)];
}

const TEMPLATES = {
  Hugo: book(
    '"name": {{ .Title }}, {{- with .Params.isbn }}"isbn": {{ . }},{{ end }} "datePublished": "{{ .Date.Format "2006-01-02" }}", KEY: "x"',
  ),
  'Hugo with branches': book(
    '"name": {{ with .Title }}{{ . }}{{ else }}"None"{{ end }}, KEY: "x", "keywords": [{{ range $i, $k := .Keys }}{{ if $i }},{{ end }}{{ $k }}{{ end }}]',
  ),
  'an else branch': book('{{ if .A }}"name": "A"{{ else }}KEY: "x"{{ end }}'),
  Liquid: book('"name": {{ page.title | jsonify }}, {% if page.isbn %}"isbn": "{{ page.isbn }}",{% endif %} KEY: "x"'),
  'a brace after a tag': book('KEY: "x", "author": {"@id": {{ site.url | jsonify }}}'),
  'front matter': `---\nlayout: base\n---\n${book('"datePublished": "{{ date }}", KEY: "x"')}`,
  Django: page(`{% block body %}${book('"datePublished": "{{ day|date:"c" }}", KEY: "x"')}{% endblock %}`),
  Twig: `{# A book #}${book('"numberOfPages": {{ pages }}, "name": {{ name|json_encode|raw }}, KEY: "x"')}`,
  Handlebars: page(book('"name": {{{json title}}}, {{#if isbn}}"isbn": "{{isbn}}",{{/if}} KEY: "x"')),
  'a layout with a slot': page(
    `{{ content }}${book('"datePublished": "{{ date }}", KEY: "x"')}`,
    '<title>{{ title }}</title>',
  ),
  'Hugo that names itself': page(
    book('"name": {{ .Title }}, KEY: "x"'),
    '<meta name="generator" content="Hugo"><title>{{ .Title }}</title>',
  ),
  'a function of Hugo': page(book('"name": {{ printf "%q" .Title }}, KEY: "x"')),
  'a variable': page(book('"name": {{ $title }}, KEY: "x"')),
  'a filter in a string': page(book('"name": "{{ name|escapejs }}", "numberOfPages": {{ book.pages }}, KEY: "x"')),
  'an object of Twig': book('"author": {{ {"a": {"b": 1}}|json_encode }}, {#why#} KEY: "x"'),
  'short tags of PHP': book('"name": <? echo $a ?>, <? if ($i) { ?>"isbn": "<?= $i ?>",<? } ?> KEY: "x"'),
  'quotation marks in the code of a string': page(book('"name": "<?php echo $a["b"]; ?>", KEY: "x"')),
  ERB: book('"name": <%= raw @book.title.to_json %>, <% if @isbn %>"isbn": "<%= @isbn %>",<% end %> KEY: "x"'),
  PHP: book(
    '"name": <?php echo json_encode($a["b"]); ?>, <?php if ($i): ?>"isbn": "<?= $i ?>",<?php endif; ?> KEY: "x"',
  ),
  Razor: `@model Book\n${script('{"@@context": "https://schema.org", "@@type": "Book", @if (Model.Has("a")) { @:"isbn": "@Model.Isbn", } "name": @Html.Raw(Json.Encode(Model.Name)), KEY: "x"}')}`,
  Blade: `@extends('app')\n${book('"name": @json($name), @if($isbn) "isbn": "{{ $isbn }}", @endif KEY: "x"')}`,
  Smarty: book('"name": {$book.name|json_encode}, {if $isbn}"isbn": "{$isbn}",{/if} KEY: "x"'),
  FreeMarker: book('"numberOfPages": ${pages}, <#if isbn??>"isbn": "${isbn}",</#if> KEY: "x"'),
  Thymeleaf: book('"name": [[${book.name}]], KEY: "x"'),
  Microdata:
    '<p {{ if .A }}itemscope{{ end }} itemtype="https://schema.org/Book"><time itemprop="datePublished" datetime="{{ .Date.Format "2006" }}"></time><b itemprop="{{ .P }}">a</b><b itemprop=KEY>x</b></p>',
};

describe.each(Object.entries(TEMPLATES))('%s', (_, text) => {
  const withKey = (key) => text.replace('KEY', `"${key}"`);

  test('has no false findings', async () => {
    expect(await read(withKey('abstract'), { profiles: ['google'] })).toEqual(['template']);
  });

  test('does not pass for the page that is expected', async () => {
    expect(await read(withKey('abstract'), { expectType: 'Event' })).toEqual(['template', 'unbuilt-template']);
  });

  test('has its names checked, and fixed with no other change', async () => {
    expect(await read(withKey('abstrat'))).toEqual(['template', 'unknown-property']);
    expect((await fix(withKey('abstrat'), { format: 'html', unsafeFixes: true })).text).toBe(withKey('abstract'));
  });

  test('is no template when a server sent it', async () => {
    expect((await read(withKey('abstract'), { response: { url: 'https://example.com/' } }))[0]).toBe('page');
  });
});

test.each([
  ['a value without code', book('"name": {{ .Title }}, "datePublished": "soon"'), ['invalid-date']],
  ['a property of another type', book('"cookTime": {{ .Time }}'), ['property-of-other-type']],
  ['a missing comma', book('"name": {{ .Title }}\n"abstract": "x"'), ['json-missing-comma']],
  ['a comma too many', book('"name": {{ .Title }}, "abstract": "x",'), ['json-extra-comma']],
  [
    'a value under a condition',
    '<p itemscope itemtype="https://schema.org/Offer"><b itemprop="price"><?php if ($sale): ?>19,99<?php endif ?></b></p>',
    [],
  ],
  ['a part with plain tags only', book('"name": "{{ A }}", "url": "{{ B }}", "image": "{{ C }}"'), []],
  ['a script that is all code', script('{{ .Data | jsonify }}'), []],
  ['a comment', `{{/* ${book('"autor": 1')} */}}`, []],
  [
    'a type by branch',
    script(
      '{"@context": "https://schema.org", "@type": {{ if .A }}"Book"{{ else }}"Recipe"{{ end }}, "cookTime": "PT1H"}',
    ),
    [],
  ],
  [
    'a type by two conditions',
    script(
      '{"@context": "https://schema.org", {% if a %}"@type": "Recipe", "cookTime": "PT1H"{% endif %}{% if b %}"@type": "Book"{% endif %}}',
    ),
    [],
  ],
  ['a property whose item is in another file', '<b itemprop="name">{{ .Title }}</b>', []],
])('in a template: %s', async (_, text, rules) => {
  expect(await read(text)).toEqual(['template', ...rules]);
  expect((await fix(text, { format: 'html', unsafeFixes: true })).text).toBe(text);
});

test('a template that starts with its code is known without a format', async () => {
  expect(await validate(`{{ if .A }}${book('"name": {{ .T }}')}{{ end }}`)).toMatchObject({
    template: true,
    messages: [],
  });
});

const STRAY = book('"name": "{{ page.title }}"');
test.each([
  ['nothing else', page(STRAY)],
  ['no page around it', STRAY],
  ['Vue', page(`<p v-if="a">{{ price | currency }} {{ item.name }}</p>${STRAY}`)],
  ['Angular', page(`<p ng-app>{{ $ctrl.name }}</p>${STRAY}`, '<title>{{ title }}</title>')],
  ['Mustache', page(`<script type="text/template">{{#if a}}<%= b %>{% if c %}{{/if}}</script>${STRAY}`)],
  ['a sample of code', page(`<pre><code>{% if a %}{{ .Title }}{% endif %}</code></pre>${STRAY}`)],
  ['a leaked tag and a generator', page(`{% if a %}${STRAY}`, '<meta name="generator" content="Press 6">')],
])('a built page with a stray tag and %s keeps its warning', async (_, text) => {
  expect(await read(text)).toEqual(['page', 'unfilled-template']);
});

const FAULTY = book('"datePublished": "2020-01-01", "autor": "A"');
const VUE = '<p id="app">{{ a }} {{ b }} {{ c }}</p>';
test.each([
  [
    'a post about Jinja',
    page(`<h1>What {% include x %} does</h1>${FAULTY}`, '<title>What {% include x %} does</title>'),
  ],
  ['a post about Hugo', page(`<p>Write {{ .Title }} here</p>${FAULTY}`, '')],
  ['a part with Vue', VUE + FAULTY],
  ['a part with Alpine', `<p :class="\`\${a} \${b} \${c}\`"></p>${FAULTY}`],
  [
    'a minified page',
    `<title>Tides</title>${VUE}<p itemscope itemtype=https://schema.org/Book><b itemprop=autor>A</b>`,
  ],
  ['a page with Angular', page(`<p>{{ content }}</p>${FAULTY}`, '<title>{{ title }}</title>')],
])('%s is a built page', async (_, text) => {
  expect(await read(text)).toEqual(['page', 'unknown-property']);
});

test.each([
  [{}, []],
  [{ rules: { 'no-data': 'off' } }, []],
  [{ rules: { 'no-data': 'error' } }, ['no-structured-data']],
  [{ rules: { 'unbuilt-template': 'warning' } }, ['unbuilt-template']],
  [{ profiles: ['google'], expectFeatures: ['Recipe'] }, ['unbuilt-template']],
  [{ expectType: 'Book', rules: { 'unbuilt-template': 'off' } }, []],
])('a page that was shipped unbuilt, with %j', async (options, rules) => {
  expect(await read(`---\nlayout: book\n---\n${page('{% include data.html %}')}`, options)).toEqual([
    'template',
    ...rules,
  ]);
});

test.each([book('"numberOfPages": {{pages}}'), script('{{"@context": "https://schema.org", "@type": "Book"}}')])(
  'a built page keeps the error of %s',
  async (text) => {
    expect(await read(page(text))).toEqual(['page', 'malformed-json']);
  },
);

test.each([
  ['', ''],
  ['<p itemscope></p>', ', on a page that is read as a tree'],
])('a finding names its script by id, or else by class%s', async (more) => {
  const scripts = [' class="a b"', ' class="a" id="x&amp;y"', ''].map((each) => book('"autor": "A"', each));
  const { messages } = await validate(page(scripts.join('') + book('"name": "A",', ' ID=last') + more));
  expect(messages.map(({ block }) => block)).toEqual(['a b', 'x&y', undefined, 'last']);
});

const refresh = (content) => `<meta http-equiv="Refresh" content="${content}">`;
test.each([
  [page('Moved.', refresh('0; url=/a')), []],
  [page('', refresh("5;URL='/a'")), []],
  [page('', refresh('10')), ['no-structured-data']],
  [page('', refresh('0; url=')), ['no-structured-data']],
  [page('', refresh('600; url=/logout')), ['no-structured-data']],
  [page(`<noscript>${refresh('0; url=/plain')}</noscript>`), ['no-structured-data']],
  [page('Words. '.repeat(100), refresh('0; url=/a')), ['no-structured-data']],
])('only a stub that redirects needs no data: %#', async (text, rules) => {
  expect(await read(text)).toEqual(['page', ...rules]);
});
