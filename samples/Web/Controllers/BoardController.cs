using Microsoft.AspNetCore.Mvc;
using Pinboard.Models;

namespace Pinboard.Controllers;

public sealed class BoardController(PinStore pins) : Controller
{
    [HttpGet]
    public IActionResult Index(string? tag)
    {
        ViewData["Tag"] = tag;
        return View(Array.FindAll(pins.Newest(), pin => tag is null || pin.Tag == tag));
    }

    [HttpGet]
    public IActionResult Add() => View(new Pin());

    [HttpPost]
    [ValidateAntiForgeryToken]
    public IActionResult Add(Pin pin)
    {
        if (!ModelState.IsValid)
        {
            return View(pin);
        }

        pins.Add(pin);
        return RedirectToAction(nameof(Index));
    }
}
