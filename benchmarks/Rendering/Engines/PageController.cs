using Microsoft.AspNetCore.Mvc;

namespace ViewEngine.Benchmarks.Engines;

public sealed class PageController : Controller
{
    [HttpGet("/{name}")]
    public IActionResult Show(string name) => View(name, MvcPages.Models[name]);
}
