using Microsoft.AspNetCore.Mvc;

namespace ViewEngine.Benchmarks.Engines;

public sealed class ShopController : Controller
{
    [HttpGet("/shop/{name}")]
    public IActionResult Show(string name) => View(name, Contenders.Catalogue);

    [HttpGet("/products/{id}")]
    public IActionResult Product(int id) => Ok(id);
}
