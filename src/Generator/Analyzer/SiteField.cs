using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Generator.Analyzer;

/// <summary>
/// What a field such as <c>__site0 = new("Index.cshtml", 3, 9, "ValueInJavaScript") { Traits = … }</c> says.
/// </summary>
internal sealed class SiteField(
    string path,
    LinePosition start,
    IReadOnlyList<EncoderId> encoders,
    InitializerExpressionSyntax? properties)
{
    public string Path => path;

    /// <summary>The expression's location in the view.</summary>
    public Location Location => Location.Create(path, textSpan: default, new(start, start));

    public IReadOnlyList<EncoderId> Encoders => encoders;

    public bool IsStringified => HasTrait("Stringified");

    public bool IsJson => HasTrait("Json");

    public bool HasMixedUses => HasTrait("MixedUses");

    public bool LosesEntities => HasTrait("UseNotSeen");

    /// <summary>The author's part of a URL before the value.</summary>
    public string Before => Property("Before") is LiteralExpressionSyntax text ? text.Token.ValueText : "";

    /// <summary>The author's text that the site writes after the value, or null.</summary>
    public string? FollowedBy => (Property("FollowedBy") as LiteralExpressionSyntax)?.Token.ValueText;

    /// <returns>Null for any other field.</returns>
    public static SiteField? Read(VariableDeclaratorSyntax field)
    {
        if (!field.Identifier.ValueText.StartsWith("__site", StringComparison.Ordinal)
            || field.Initializer?.Value is not BaseObjectCreationExpressionSyntax { ArgumentList: { } list } creation)
        {
            return null;
        }

        object?[] constants = [.. list.Arguments.Select(argument => argument.GetFirstToken().Value)];
        if (constants is not [string path, int line, int column, string names, ..])
        {
            return null;
        }

        var start = new LinePosition(Math.Max(line - 1, 0), Math.Max(column - 1, 0));
        return EncodersOf(names) is { } encoders ? new(path, start, encoders, creation.Initializer) : null;
    }

    /// <returns>Null if a name has arguments, as only Markdown's have.</returns>
    private static List<EncoderId>? EncodersOf(string names)
    {
        List<EncoderId> encoders = [];
        foreach (string name in names.Split(' '))
        {
            if (!Enum.TryParse(name, out EncoderId encoder))
            {
                return null;
            }

            encoders.Add(encoder);
        }

        return encoders;
    }

    private bool HasTrait(string name) =>
        Property("Traits") is { } traits && traits.DescendantTokens().Any(token => token.ValueText == name);

    private ExpressionSyntax? Property(string name) => properties?.Expressions
        .OfType<AssignmentExpressionSyntax>()
        .FirstOrDefault(property => property.GetFirstToken().ValueText == name)?.Right;
}
