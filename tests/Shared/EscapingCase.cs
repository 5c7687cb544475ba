namespace ViewEngine.Tests.Shared;

/// <summary>A template and what must be true of its output in a browser. docs/testing.md describes the files they come from.</summary>
/// <param name="Name">Unique, and fit for a file name. A leading '_' marks a partial or layout that cases use.</param>
/// <param name="Template">The Razor source. Its host supplies <c>@model</c> <see cref="CaseModel"/> and <c>@using ViewEngine</c>.</param>
public sealed record EscapingCase(string Name, string Template)
{
    /// <summary>The file that it stands in, without the extension.</summary>
    public string File { get; init; }

    /// <summary>Scripts that must give <c>true</c> for every value.</summary>
    public IReadOnlyList<string> Holds { get; init; } = [];

    /// <summary>Scripts that must give <c>true</c> for the values in <see cref="Passes"/>.</summary>
    public IReadOnlyList<string> Kept { get; init; } = [];

    public IReadOnlyList<string> Passes { get; init; } = [];

    public IReadOnlyList<string> Blocks { get; init; } = [];

    /// <summary>Values to use instead of <see cref="CaseModel.HostileValues"/>.</summary>
    public IReadOnlyList<string> Only { get; init; }

    /// <summary>Whether values besides <see cref="Blocks"/> may be blocked.</summary>
    public bool MayBlock { get; init; }

    public bool ShapeVaries { get; init; }

    /// <summary>Whether an exception cuts a script short, so that the browser refuses to run it.</summary>
    public bool ScriptMayFail { get; init; }

    /// <summary>The code with which both back ends refuse the template, or null if both render it.</summary>
    public string Refusal { get; init; }

    /// <summary>
    /// The same for a view with a tag helper on every element. Razor wants such an element balanced, in an async function,
    /// and with no C# between its attributes, so it refuses more.
    /// </summary>
    public string RefusalOnTagHelpers { get; init; }

    /// <summary>Whether it uses what MVC's base class does not have, such as <c>Capture</c>.</summary>
    public bool EngineOnly { get; init; }

    /// <summary>What <see cref="CaseModel.V"/> is in each render. The first gives the shape that the others must keep.</summary>
    public IReadOnlyList<string> Values =>
        [.. (Only ?? CaseModel.HostileValues.Take(Template.Contains("Model.V", StringComparison.Ordinal) ? int.MaxValue : 1)).Concat(Passes).Concat(Blocks).Distinct()];
}
