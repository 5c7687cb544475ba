// The least of a browser that the generated templates need. Each function tells the host what it was given.
var window = globalThis, on = true, i = 1, timers = [];

var console = { log: (slot, value) => (value && typeof value === "object" ? host.showObject(slot, Object.keys(value), Object.values(value)) : host.showText(slot, String(value))) };
var hit = () => host.hit();
var setTimeout = (action, delay, ...values) => timers.push(() => (typeof action === "function" ? action(...values) : (0, eval)(action)));

function select(slot, selector) {
  if (!host.showSelector(slot, String(selector))) throw new SyntaxError("The selector is not valid.");
}

class Element {
  constructor(slot) { this.slot = slot; }
  get innerHTML() { return ""; }
  get innerText() { return ""; }
  set innerHTML(markup) { host.showHtml(this.slot, String(markup)).forEach(handler => timers.push(() => Function(handler)())); }
  set outerHTML(markup) { this.innerHTML = markup; }
  set textContent(text) { host.showText(this.slot, String(text)); }
  set innerText(text) { this.textContent = text; }
  set value(text) { this.textContent = text; }
  append(text) { this.textContent = text; }
  insertAdjacentHTML(where, markup) { this.innerHTML = markup; }

  setAttribute(name, value) {
    if (name === "onclick") timers.push(() => Function(value)());
    else if (name === "data-markup") timers.push(() => (this.innerHTML = value));
    else this.textContent = value;
  }
}

var spare = new Element("spare");
var document = {
  getElementById: slot => new Element(slot),
  querySelector: selector => ({ set id(slot) { select(slot, selector); } }),
  createElement: () => ({}),
  body: { appendChild: script => (0, eval)(script.textContent) },
};

function $(query, options) {
  if (typeof query === "function") return timers.push(query);
  const element = query instanceof Element ? query : new Element(query.slice(1));
  const resolve = value => (typeof value === "function" ? value() : value);
  return {
    html: markup => (element.innerHTML = resolve(markup)),
    append: markup => (element.innerHTML = markup),
    text: text => (element.textContent = resolve(text)),
    val: text => (element.value = text),
    prop: (name, value) => (element[name] = value),
    attr: attributes => element.setAttribute("onclick", attributes.onclick),
    appendTo: target => $(target).html(options ? options.html : query),
    addClass: slot => select(slot, query),
  };
}

$.extend = Object.assign;
$.parseJSON = JSON.parse;
$.each = (items, action) => items.forEach((item, index) => action(index, item));

// The application's other script, which the compiler does not see.
var passOn = value => value, callBack = (value, action) => action(value);
var site = {
  sink: "innerHTML",
  options: {},
  showText: (slot, text) => (new Element(slot).textContent = text),
  showHtml: (slot, markup) => (new Element(slot).innerHTML = markup),
  showInTitle: (slot, text) => site.showHtml(slot, text.startsWith("<") ? text : `<i title="${text}" lang='${text}'></i>`),
  showValue: (slot, holder = site) => site.showHtml(slot, holder.value),
  showJson: (slot, json) => console.log(slot, JSON.parse(json)),
  mark: (slot, selector) => select(slot, selector),
  run: code => (0, eval)(code),
  show: (slot, { text, markup }) => (text === undefined ? site.showHtml(slot, markup.call ? markup() : markup) : site.showText(slot, text)),

  // After the page has loaded, it looks at what was left for it.
  start() {
    const globals = Object.entries(window).filter(([name, value]) => /^out\d+$/.test(name) && value);
    [...Object.entries(site.options), ...globals].forEach(([slot, options]) => site.show(slot, options));
  },
};
