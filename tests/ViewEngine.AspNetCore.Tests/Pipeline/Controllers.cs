using Microsoft.AspNetCore.Mvc;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

internal class ShopController : Controller
{
    public IActionResult Show(string view, string value, string contentType)
    {
        ViewData["Title"] = "from the controller";
        var result = View(view, new Shelf(value));
        result.ContentType = contentType;
        return result;
    }

    public IActionResult Part(string view, string value) => PartialView(view, new Shelf(value));

    public IActionResult Component(string value) => ViewComponent(typeof(BasketViewComponent), new { name = value });

    // MVC also writes these results with the writer that it makes for views.
    public IActionResult Text(string value, string contentType) => Content($"Köln 🙂 {value}", contentType);

    public IActionResult Details() => NoContent();

    [HttpGet("items/{id:int}/{slug?}", Name = "item")]
    public IActionResult Item() => NoContent();
}

[Area("Office")]
internal sealed class StaffController : ShopController;

public sealed class BasketViewComponent : ViewComponent
{
    public IViewComponentResult Invoke(string name) => View(new Item(7, name));
}
