using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;

namespace ViewEngine.Compiler.AuthorText;

/// <summary>A literal part of a string, or a hole in it.</summary>
/// <param name="Text">The literal text, or "" for a hole.</param>
/// <param name="Hole">The expression between the braces, or an operand of '+'.</param>
internal readonly record struct StringPart(string Text, ExpressionSyntax? Hole = null);

/// <summary>One alternative of a <see cref="ComposedString"/>.</summary>
/// <param name="Branches">The branches of choices that are all taken when it is the result.</param>
/// <param name="Parts">What it is made of.</param>
internal sealed record StringForm(IReadOnlyList<ExpressionSyntax> Branches, IReadOnlyList<StringPart> Parts);

/// <summary>
/// An expression that builds a string from literal parts and holes: <c>has ? $"title={name}" : ""</c>, or a local that
/// is assigned such a string once.
/// </summary>
internal sealed class ComposedString
{
    private readonly List<StringForm> _forms = [];

    private ComposedString()
    {
    }

    /// <summary>The alternatives that have literal text.</summary>
    public IReadOnlyList<StringForm> Forms => _forms;

    /// <summary>Whether another alternative is neither empty nor composed, and so is a value as a whole.</summary>
    public bool MayBeValue { get; private set; }

    /// <returns>Null if no alternative has literal text.</returns>
    public static ComposedString? Of(ExpressionSyntax expression)
    {
        var composed = new ComposedString();
        composed.Add(expression, branches: [], depth: 0);
        return composed._forms.Count > 0 ? composed : null;
    }

    /// <summary>The parts of a literal, an interpolated string or a sum of strings, or else null.</summary>
    public static List<StringPart>? PartsOf(ExpressionSyntax expression) => ExpressionFacts.Bare(expression) switch
    {
        LiteralExpressionSyntax { RawKind: (int)SyntaxKind.StringLiteralExpression } text =>
            [new(text.Token.ValueText)],
        InterpolatedStringExpressionSyntax text => [.. text.Contents.Select(content => PartOf(content, text))],
        BinaryExpressionSyntax { RawKind: (int)SyntaxKind.AddExpression } sum => PartsOfSum(sum),
        _ => null,
    };

    private static StringPart PartOf(InterpolatedStringContentSyntax content, InterpolatedStringExpressionSyntax owner)
    {
        if (content is InterpolationSyntax hole)
        {
            return new("", hole.Expression);
        }

        // Roslyn leaves the doubled braces in the token's value. A raw string has none.
        string text = ((InterpolatedStringTextSyntax)content).TextToken.ValueText;
        bool isRaw = owner.StringEndToken.IsKind(SyntaxKind.InterpolatedRawStringEndToken);
        return new(isRaw ? text : text.Replace("{{", "{").Replace("}}", "}"));
    }

    // Unless one side is visibly a string, it may add numbers, as the first '+' in a + b + "px" does.
    private static List<StringPart>? PartsOfSum(BinaryExpressionSyntax sum)
    {
        var (left, right) = (PartsOf(sum.Left), PartsOf(sum.Right));
        bool joinsStrings = (left ?? right) is not null || ChoosesString(sum.Left) || ChoosesString(sum.Right);
        return joinsStrings ? [.. left ?? [OperandOf(sum.Left)], .. right ?? [OperandOf(sum.Right)]] : null;
    }

    private static bool ChoosesString(ExpressionSyntax operand) =>
        Alternatives.Of(operand) is [_, _, ..] alternatives && alternatives.Exists(each => PartsOf(each) is not null);

    private static StringPart OperandOf(ExpressionSyntax operand) =>
        operand is LiteralExpressionSyntax { Token.Value: char character }
            ? new(character.ToString())
            : new("", operand);

    // Without literal text, as in "" + name, it only turns a value into a string.
    private static bool IsComposed(List<StringPart> parts) =>
        parts.Exists(part => part.Text is not "") || parts.Exists(part => part.Hole is { } hole && ChoosesString(hole));

    /// <summary>The initializer of a string local, unless it is one literal, which is data.</summary>
    private static ExpressionSyntax? InitializerOf(ExpressionSyntax name) =>
        Locals.InitializerOf(name) is { } initializer
        && Locals.CanBeRewrittenAsString(initializer)
        && PartsOf(initializer)?.TrueForAll(part => part.Hole is null) is not true
            ? initializer
            : null;

    private void Add(ExpressionSyntax expression, IReadOnlyList<ExpressionSyntax> branches, int depth)
    {
        foreach (var alternative in Alternatives.Of(expression).Where(each => Alternatives.LiteralOf(each) is not ""))
        {
            var taken = alternative == ExpressionFacts.Bare(expression) ? branches : [.. branches, alternative];
            if (PartsOf(alternative) is { } parts && IsComposed(parts))
            {
                _forms.Add(new(taken, parts));
            }
            else if (depth < Locals.LongestChain && InitializerOf(alternative) is { } initializer)
            {
                Add(initializer, taken, depth + 1);
            }
            else
            {
                MayBeValue = true;
            }
        }
    }
}
