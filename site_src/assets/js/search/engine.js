// Finds pages: by code, stripped to letters and digits, and by words, with MiniSearch.
"use strict";

linguide.searchEngine = (index) => {
  const { fold, squeeze } = linguide;
  const RANK_BOOST = { topic: 3, entry: 2, part: 1 };
  const pages = index.documents.map(([path, title, description, keywords, body, rank, codes], id) =>
    ({ id, path, title, description, keywords, body, rank, codes }));
  const plain = (code) => code.toLowerCase().replace(/[^a-z0-9]/g, "");
  const codes = pages.flatMap((page) => page.codes.map((code) => ({ code, key: plain(code), page })));

  function sharedStart(a, b) {
    let length = 0;
    while (length < a.length && a[length] === b[length]) length += 1;
    return length;
  }

  // Above 1: the code itself, or the code with options. Above 0: a part of it, or a near number.
  function codeScore(key, query) {
    if (key === query) return 5;
    if (key.length >= 4 && query.startsWith(key) && /\d/.test(key)) {
      const cutsNumber = /\d\d/.test(query.slice(key.length - 1, key.length + 1));
      return (cutsNumber ? 0.5 : 3) + key.length / 100;
    }
    if (query.length < 3 || !/\d/.test(query)) return 0;
    const share = query.length / key.length / 10;
    if (key.endsWith(query)) return 0.8 + share;
    if (key.includes(query)) return (key.startsWith(query) ? 0.7 : 0.6) + share;
    const shared = sharedStart(key, query);
    return shared >= 7 ? shared / 100 : 0;
  }

  function byCode(text) {
    const query = squeeze(text);
    const best = new Map();
    for (const { code, key, page } of query ? codes : []) {
      const score = codeScore(key, query);
      if (score > (best.get(page)?.score ?? 0)) best.set(page, { page, code, score });
    }
    return [...best.values()].sort((a, b) => b.score - a.score);
  }

  const tokenize = (text) => fold(text).match(/\p{L}+|\p{N}+/gu) ?? [];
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
          fuzzy: (term) => (/\d/.test(term) || term.length < 4 ? 0 : term.length < 6 ? 1 : 2),
          weights: { prefix: 0.4, fuzzy: 0.15 },
          combineWith: "AND",
        },
      });
      words.addAll(pages);
    }
    return words;
  }

  // The query with each term of another language replaced by this language's.
  function translations(text) {
    const spaced = (phrase) => ` ${tokenize(phrase).join(" ")} `;
    const query = spaced(text);
    const variants = index.synonyms
      .filter(([foreign]) => query.includes(spaced(foreign)))
      .map(([foreign, own]) => query.replace(spaced(foreign), () => spaced(own)));
    return [...new Set(variants)].slice(0, 5);
  }

  function byWords(text) {
    const scores = new Map();
    const exactly = { prefix: false, fuzzy: false };
    const found = [text, ...translations(text)].flatMap((query, at) => wordIndex().search(query, at ? exactly : {}));
    if (!found.length && !/\d/.test(text)) found.push(...wordIndex().search(text, { combineWith: "OR" }));
    const whole = squeeze(text);
    for (const { id, score } of found) {
      const boost = squeeze(pages[id].title) === whole ? 4 : 1;
      scores.set(id, Math.max(scores.get(id) ?? 0, score * boost));
    }
    return [...scores].sort((a, b) => b[1] - a[1]).map(([id]) => ({ page: pages[id] }));
  }

  return (text) => {
    const coded = byCode(text);
    const isWholeCode = coded[0]?.score > 1 && /\d/.test(text);
    const hits = isWholeCode
      ? coded.filter(({ score }) => score >= 0.6)
      : [...coded.filter(({ score }) => score >= 0.6), ...byWords(text), ...coded];
    const unique = new Map();
    for (const hit of hits) if (!unique.has(hit.page)) unique.set(hit.page, hit);
    return [...unique.values()].map(({ page, code }) => {
      const named = code && (page.path.endsWith(`/${code}.html`) || page.title.includes(code));
      return { path: page.path, title: page.title, description: page.description, code: named ? "" : code };
    });
  };
};
