using System.Globalization;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace ViewEngine.AspNetCore.Shortcuts;

/// <summary>Asks MVC for a partial, and remembers the answer for the rest of the request.</summary>
internal sealed class PartialFinder(StockEngine engine)
{
    // Names that come from data could make the list as long as the page.
    private const int MostRemembered = 16;

    // Any other expander may choose another view for each row.
    private readonly bool _mayRemember = engine.HasKnownExpanders;

    private readonly List<(Question Question, PartialType Type, string Path)> _answers = [];

    /// <returns>A new instance of the partial, or null if there is none of that name.</returns>
    public (IRazorPage Page, PartialType Type)? Find(ViewContext caller, string name)
    {
        var route = caller.RouteData.Values;
        var question = new Question(
            name,
            caller.ExecutingFilePath,
            caller.HttpContext,
            caller.ActionDescriptor,
            route["controller"],
            route["area"],
            route["page"],
            CultureInfo.CurrentUICulture);
        foreach (var answer in _answers)
        {
            if (answer.Question == question)
            {
                return (answer.Type.NewPage(answer.Path), answer.Type);
            }
        }

        var result = engine.Razor.GetView(caller.ExecutingFilePath, name, isMainPage: false);
        result = result.Success ? result : engine.Razor.FindView(caller, name, isMainPage: false);
        if (result.View is not RazorView { RazorPage: var page })
        {
            return null;
        }

        var type = PartialType.Of(page);
        if (_mayRemember && _answers.Count < MostRemembered)
        {
            _answers.Add((question, type, page.Path));
        }

        return (page, type);
    }

    /// <summary>All that MVC's answer depends on.</summary>
    private readonly record struct Question(
        string Name,
        string? CallerPath,
        object Request,
        object Action,
        object? Controller,
        object? Area,
        object? Page,
        object Culture);
}
