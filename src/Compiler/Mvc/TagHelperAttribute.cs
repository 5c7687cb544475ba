using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ViewEngine.Compiler.Mvc;

/// <summary>One attribute of a tag helper's element.</summary>
/// <param name="Name">Its name, as the author wrote it.</param>
/// <param name="IsBound">Whether it sets a property. Its text is then plain, and has no entities.</param>
internal sealed record TagHelperAttribute(string Name, bool IsBound)
{
    /// <summary>Its text, or null if C# has a part in it.</summary>
    public string? Constant { get; init; }

    /// <summary>The author's expression, if that is all of its value.</summary>
    public ExpressionSyntax? Expression { get; init; }

    /// <summary>
    /// The calls that build its value, with the one that begins and the one that ends them. There are none if it is
    /// kept in a field or is plain C#.
    /// </summary>
    public IReadOnlyList<StockCall> Calls { get; init; } = [];

    /// <summary>The last call about it, which hands it to the tag helpers.</summary>
    public required StockCall HandOver { get; init; }
}
