// Runs in the browser: lets a library that has a template language work on one output, and reports what came of it.
const libraries = {
  kendo: fromScript((text, data) => kendo.template(text)(data)),
  handlebars: fromScript((text, data) => Handlebars.compile(text)(data, { helpers: { t: text => text, hit: data.hit } })),
  mustache: fromScript((text, data) => Mustache.render(text, data)),
  underscore: fromScript((text, data) => _.template(text)(data)),
  jsrender: fromScript((text, data) => $.templates({ markup: text }).render(data)),
  vue: (box, data) => Vue.createApp({ data: () => data }).mount(box),
  vueTemplate: (box, data) => Vue.createApp({ template: box.querySelector("script").innerHTML, data: () => data }).mount(box),
  angular: (box, data) => angular.bootstrap(box, [["$provide", provide => void provide.value("$exceptionHandler", fail)]])
    .invoke(["$rootScope", scope => Object.assign(scope, data).$digest()]),
};
let problem;

function fail(error) {
  problem ??= `${error}`;
}

function fromScript(render) {
  return (box, data) => (box.innerHTML = render(box.querySelector("script").text, data));
}

async function work({ library, html, given, claim }) {
  problem = null;
  window.hit = () => fail("The value ran.");
  document.body.innerHTML = `<div>${html}</div>`;
  try {
    libraries[library](document.body.firstChild, { hit, n: 2, name: "Ann", yes: true, no: false });
    await new Promise(resolve => setTimeout(resolve));
    const t = document.getElementById("t");
    t.click();
    const shown = text => text.replaceAll("\u2060", "");
    if (Function("V", "t", "shown", `return ${claim}`)(given, t, shown) !== true) {
      fail(`It does not hold for ${t.outerHTML}`);
    }
  } catch (error) {
    fail(error);
  }

  return problem;
}
