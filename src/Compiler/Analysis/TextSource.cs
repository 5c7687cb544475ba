using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ViewEngine.Compiler.Analysis;

/// <summary>The part of an expression that one of its alternatives makes its text from.</summary>
/// <param name="Expression">That part.</param>
internal abstract record TextSource(ExpressionSyntax Expression)
{
    /// <summary>The sources that it comes down to, once locals are looked through.</summary>
    public IEnumerable<TextSource> Ends => this is Local local ? local.Sources.SelectMany(each => each.Ends) : [this];

    /// <summary><c>flag</c> in <c>flag.ToString().ToLower()</c>.</summary>
    public sealed record Converted(ExpressionSyntax Expression) : TextSource(Expression);

    /// <summary>A literal that spells a scalar, as in <c>id?.ToString() ?? "null"</c>.</summary>
    public sealed record Spelt(ExpressionSyntax Expression) : TextSource(Expression);

    /// <summary>A local that is assigned once, with the sources of its initializer.</summary>
    public sealed record Local(ExpressionSyntax Expression, ExpressionSyntax Initializer, List<TextSource> Sources)
        : TextSource(Expression);

    /// <summary>A call of <c>string.Join</c> whose separator is a comma.</summary>
    public sealed record Joined(InvocationExpressionSyntax Call, string Separator) : TextSource(Call)
    {
        /// <summary>The lambda's body in <c>prices.Select(price => price.ToString("F2"))</c>, or null.</summary>
        public ExpressionSyntax? Item { get; init; }

        public List<TextSource> ItemSources { get; init; } = [];
    }
}
