// Finds pages: by code, stripped to letters and digits, and by words, with MiniSearch.
"use strict";

linguide.searchEngine = (index) => {
  const { fold, squeeze } = linguide;
  const WHOLE = 3, PART = 1;
  const RANK_BOOST = { topic: 3, term: 2, part: 1 };
  const pages = index.documents.map(([path, title, description, keywords, body, rank, codes], id) =>
    ({ id, path, title, description, keywords, body, rank, codes }));
  const plain = (code) => code.toLowerCase().replace(/[^a-z0-9]/g, "");
  const codes = pages.flatMap((page) => page.codes.map((code) => ({ code, key: plain(code), page })));

  function sharedStart(a, b) {
    let length = 0;
    while (length < a.length && a[length] === b[length]) length += 1;
    return length;
  }

  // WHOLE and above: the code itself, or the code amid options. PART and above: a fragment of it.
  // Below that: a number that only starts the same way.
  function codeScore(key, query, breaks) {
    if (key === query) return WHOLE + 2;
    const at = key.length >= 4 && /\d/.test(key) ? query.indexOf(key) : -1;
    if (at === 0 || (at > 0 && breaks.has(at))) {
      const end = at + key.length;
      const cutsNumber = !breaks.has(end) && /\d\d/.test(query.slice(end - 1, end + 1));
      return (cutsNumber ? 0.2 : WHOLE) + (key.length + (breaks.has(end) ? 1.5 : 0)) / 100;
    }
    if (query.length < 3 || !/\d/.test(query) || /^\d{1,3}$/.test(query)) return 0;
    const share = query.length / key.length / 10;
    if (key.endsWith(query)) return PART + 0.2 + share;
    if (key.includes(query)) return PART + (key.startsWith(query) ? 0.1 : 0) + share;
    const shared = sharedStart(key, query);
    return shared >= 7 ? 0.2 + shared / 100 : 0;
  }

  function byCode(text) {
    const breaks = new Set();
    let query = "";
    for (const piece of fold(text).match(/[\p{L}\p{N}]+/gu) ?? []) breaks.add((query += piece).length);
    const best = new Map();
    for (const { code, key, page } of query ? codes : []) {
      const score = codeScore(key, query, breaks);
      if (score > (best.get(page)?.score ?? 0)) best.set(page, { page, code, score });
    }
    return [...best.values()].sort((a, b) => b.score - a.score);
  }

  const tokenize = (text) => fold(text).match(/\p{L}+|\p{N}+/gu) ?? [];
  const fuzzy = (term) => (/\d/.test(term) || term.length < 4 ? 0 : term.length < 6 ? 1 : 2);
  let words;

  // Built on first use: a query that is a whole code never needs it.
  function wordIndex() {
    if (!words) {
      words = new MiniSearch({
        fields: ["title", "keywords", "description", "body"],
        tokenize,
        processTerm: (term) => term,
        searchOptions: {
          boost: { title: 6, keywords: 2.5, description: 1.5, body: 0.4 },
          boostDocument: (id) => RANK_BOOST[pages[id].rank],
          prefix: (term) => !/\d/.test(term),
          weights: { prefix: 0.4, fuzzy: 0.15 },
          combineWith: "AND",
        },
      });
      words.addAll(pages);
    }
    return words;
  }

  const spaced = (phrase) => ` ${tokenize(phrase).join(" ")} `;
  let synonyms;

  // The glossary's terms that the query names by a synonym, or in another language.
  function termsIn(query) {
    synonyms ??= index.synonyms.map(([name, id]) => ({ name: spaced(name), term: pages[id] }));
    return synonyms.filter(({ name }) => query.includes(name)).sort((a, b) => b.name.length - a.name.length);
  }

  function ranked(found, query) {
    const seen = new Map();
    return found
      .map(({ id, score }) => ({ page: pages[id], score: score * (spaced(pages[id].title) === query ? 4 : 1) }))
      .sort((a, b) => b.score - a.score)
      .map(({ page, score }) => {
        // The many places within one page must not crowd out the other pages.
        const [file] = page.path.split("#");
        seen.set(file, (seen.get(file) ?? 0) + 1);
        return { page, score: score / seen.get(file) };
      })
      .sort((a, b) => b.score - a.score);
  }

  function byWords(text) {
    const query = spaced(text);
    const terms = termsIn(query).slice(0, 5);
    const reworded = new Set(terms.map(({ name, term }) => query.replace(name, () => spaced(term.title))));
    const found = [
      ...wordIndex().search(text),
      ...[...reworded].flatMap((variant) => wordIndex().search(variant, { prefix: false })),
    ];
    // What matches only if the query has a typo comes after all that matches as it was typed.
    const hits = [...ranked(found, query), ...ranked(wordIndex().search(text, { fuzzy }), query)];
    if (!hits.length && !/\d/.test(text)) return ranked(wordIndex().search(text, { fuzzy, combineWith: "OR" }), query);
    if (terms[0]?.name === query) hits.splice(1, 0, { page: terms[0].term });
    return hits;
  }

  return (text) => {
    const coded = byCode(text);
    const close = coded.filter(({ score }) => score >= PART);
    const exact = coded[0]?.score === WHOLE + 2;
    const hits = exact && /\d/.test(text) ? close : [...close, ...byWords(text), ...coded];
    const unique = new Map();
    for (const hit of hits) if (!unique.has(hit.page)) unique.set(hit.page, hit);
    return {
      hits: [...unique.values()].map(({ page: { path, title, description }, code }) => {
        const isName = code && (path.endsWith(`/${code}.html`) || plain(title).includes(plain(code)));
        return { path, title, description, code: isName ? "" : code };
      }),
      // The decoder can explain options, numbers no longer sold, and other makers' codes.
      decodable: !exact && /^[a-z]{1,4}([\s-]?\d{2}.{2}|\d+[a-z])/i.test(text),
    };
  };
};
