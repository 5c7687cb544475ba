using Microsoft.AspNetCore.Mvc;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>Gives links something to point to: MVC makes none in an application without controllers.</summary>
public sealed class OrdersController : Controller
{
    public IActionResult Show() => NoContent();
}
