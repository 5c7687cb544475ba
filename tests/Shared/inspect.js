// Runs in the browser: loads each output of one case into a frame, and reports its shape and its first problem.
async function inspect(pages) {
  const frame = document.body.appendChild(document.createElement("iframe"));
  frame.hidden = true;
  const inner = frame.contentWindow;
  const builtIn = new Set(Object.keys(inner));
  const sights = [];
  for (const page of pages) {
    // A new frame costs far more than a new document, but the old one's variables must not answer for the next.
    Object.keys(inner).filter(name => !builtIn.has(name)).forEach(name => (inner[name] = undefined));
    sights.push(await load(inner, page));
  }

  frame.remove();
  return JSON.stringify(sights);
}

async function load(inner, { html, model, blocked, scriptMayFail, claims }) {
  let problem = null;
  inner.document.open();
  inner.hit = () => (problem = "The value ran.");
  inner.onerror = message => scriptMayFail || Boolean((problem ??= `A script failed: ${message}`));
  inner.$ = selector => jQueryLike(inner.document.querySelector(selector));
  inner.document.write(`<!DOCTYPE html><body>${html}<hr id=last>`);
  inner.document.close();
  while (inner.document.readyState === "loading") {
    await scheduler.yield();
  }

  const shape = shapeOf(inner.document.documentElement);
  if (!inner.document.getElementById("last")) {
    problem ??= "The rest of the page was swallowed.";
  }

  const names = { V: model.V, M: model, B: blocked, html, ...vocabulary(inner) };
  for (const claim of claims) {
    try {
      if (inner.Function(...Object.keys(names), `return ${claim}`)(...Object.values(names)) !== true) {
        problem ??= `It does not hold: ${claim}`;
      }
    } catch (error) {
      problem ??= `${error.message} in: ${claim}`;
    }
  }

  return { shape, problem };
}

function shapeOf(node) {
  const children = [...(node.content?.childNodes ?? node.childNodes)].filter(child => child.nodeType !== Node.TEXT_NODE);
  return `${node.nodeName}[${node.getAttributeNames?.() ?? ""}](${children.map(shapeOf).join("")})`;
}

// What a claim may use.
function vocabulary(inner) {
  const t = inner.document.getElementById("t");
  const url = text => URL.parse(text, location.href);
  const inert = text => !["javascript:", "vbscript:", "data:"].includes(url(text)?.protocol);
  const dom = markup => new DOMParser().parseFromString(`<!DOCTYPE html><body>${markup}`, "text/html").body;
  const decode = text => new URLSearchParams(`v=${text.replace(/[+&]/g, encodeURIComponent)}`).get("v");
  return {
    t, url, inert, dom, decode,
    attr: name => t.getAttribute(name),
    same: (left, right) => JSON.stringify(left) === JSON.stringify(right),
    query: (text, name) => url(text).searchParams.get(name),
    // A URL that cannot be parsed, or the stand-in for a blocked one, leads nowhere.
    on: (text, ...hosts) => !url(text) || url(text).protocol === "about:" || url(text).hostname.endsWith(".invalid") || hosts.includes(url(text).host),
    // The markup is one element with the text in it, and nothing else.
    only: (markup, selector, text) => (body => body.querySelectorAll("*").length === 1 && body.querySelector(selector).textContent === text)(dom(markup)),
    rules: () => [...inner.document.styleSheets[0].cssRules],
    unquote: css => css.slice(css.indexOf('"') + 1, css.lastIndexOf('"')).replace(/\\([0-9a-f]+) |\\(.)/g, (_, hex, plain) => plain ?? String.fromCodePoint(parseInt(hex, 16))),
    evaluate: code => inner.eval(`(${code})`),
    follow: href => inner.eval(decode(url(href).href.slice("javascript:".length))),
  };
}

function jQueryLike(element) {
  const insert = where => markup => element.insertAdjacentHTML(where, markup);
  return {
    html: markup => (element.innerHTML = markup),
    text: text => (element.textContent = text),
    val: text => (element.value = text),
    append: insert("beforeend"),
    prepend: insert("afterbegin"),
    before: insert("beforebegin"),
    after: insert("afterend"),
  };
}
