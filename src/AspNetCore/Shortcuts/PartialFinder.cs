using System.Diagnostics.CodeAnalysis;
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

    private readonly List<(Question Question, Type Type, string Path)> _answers = [];

    /// <returns>A new instance of the partial, or null if there is none of that name.</returns>
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "MVC has just made one in the same way.")]
    [UnconditionalSuppressMessage("Trimming", "IL2077", Justification = "MVC has just made one in the same way.")]
    public IRazorPage? Find(ViewContext caller, string name)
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
                var again = (IRazorPage)Activator.CreateInstance(answer.Type)!;
                again.Path = answer.Path;
                return again;
            }
        }

        var result = engine.Razor.GetView(caller.ExecutingFilePath, name, isMainPage: false);
        result = result.Success ? result : engine.Razor.FindView(caller, name, isMainPage: false);
        var page = ((RazorView?)result.View)?.RazorPage;
        if (page is not null && _mayRemember && _answers.Count < MostRemembered)
        {
            _answers.Add((question, page.GetType(), page.Path));
        }

        return page;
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
