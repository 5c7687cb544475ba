using Microsoft.AspNetCore.Mvc;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>Answers with any view, for the tests of whole responses.</summary>
public sealed class ShowController : Controller
{
    public IActionResult Index(string view, string value, string contentType)
    {
        var result = View(CompiledViews.PathOf(view), new CaseModel(value));
        result.ContentType = contentType;
        return result;
    }
}
