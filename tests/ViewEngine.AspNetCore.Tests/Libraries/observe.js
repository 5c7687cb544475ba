// Runs in the browser: adds one output to a fresh body, and reports what came of it.
const fixture = `<div id=box><p></p><p id=t><i></i></p><p></p><input id=f></div><div id=map style="width: 9em; height: 9em"></div>`;
let sight = {}, requests;

// The page's policy sends here every string that the browser is about to parse as HTML or run.
const note = source => ((sight.parsed ||= source.includes(window.given)), source);
trustedTypes.createPolicy("default", { createHTML: note, createScript: note, createScriptURL: url => url });

window.hit = () => (sight.ran = true);
window.onerror = message => Boolean((sight.error ??= message));
window.newMap = () => L.map("map", { fadeAnimation: false, zoomAnimation: false }).setView([0, 0], 1);

// Called once the libraries are loaded.
function prepare() {
  $.ajaxTransport("+*", ({ url, data, type, headers }) => ({ send: () => requests.push(url, data, type, ...Object.values(headers ?? {})), abort() {} }));

  // An animation would go on into the next output, and a time in a URL would differ between two.
  $.fx.off = true;
  bootbox.setDefaults({ animate: false });
  bootstrap.Tooltip.Default.animation = bootstrap.Popover.Default.animation = false;
  $.ajaxPrefilter("script", options => void (options.cache = true));
}

async function observe({ html, given, mark, claim }) {
  [sight, requests, window.given] = [{}, [], given];
  delete $.ajaxSettings.headers;
  toastr.options = {};
  document.body.innerHTML = fixture;
  document.body.append(document.createRange().createContextualFragment(html));

  // In a fragment, only HTML's scripts run by themselves.
  document.querySelectorAll("svg script").forEach(script => (0, eval)(script.textContent));
  await new Promise(resolve => setTimeout(resolve));
  document.querySelectorAll("[onclick]").forEach(element => element.click());
  document.body.querySelectorAll("script").forEach(script => script.remove());

  const elements = [...document.body.querySelectorAll("*")];
  const handlers = element => element.getAttributeNames().filter(name => name.startsWith("on"));
  const data = element => [...[...element.attributes].map(attribute => attribute.value), element.value];
  sight.shape = elements.map(element => [element.localName, ...handlers(element)].join(" ")).join();
  sight.text = document.body.textContent;
  sight.marked = [...elements.flatMap(data), ...requests].filter(text => `${text}`.toLowerCase().includes(mark)).join("\n");
  try {
    sight.holds = Function("V", `return ${claim}`)(given) === true;
  } catch (error) {
    sight.error ??= error.message;
  }

  const result = JSON.stringify(sight);
  Swal.close();
  bootbox.hideAll();
  return result;
}
