using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Migration;

/// <summary>
/// Decides without types whether a value may be written differently than by stock Razor. <c>viewengine check</c>
/// reports every such value, and the build's analyzer those whose type confirms it.
/// </summary>
/// <param name="Expression">The value's C#.</param>
/// <param name="Encoders">Its encoders from the innermost out. There is at least one.</param>
internal sealed record MigrationSite(string Expression, IReadOnlyList<EncoderId> Encoders)
{
    /// <summary>Whether the value is known to get no quotes in a script, as a serializer's JSON is.</summary>
    public bool StaysUnquoted { get; init; }

    /// <summary>Whether the value can choose its URL's origin.</summary>
    public bool ChoosesOrigin { get; init; }

    public bool IsInPath { get; init; }

    /// <summary>The author's text that ends at the value.</summary>
    public string TextBefore { get; init; } = "";

    /// <summary>The author's text that follows the value.</summary>
    public string TextAfter { get; init; } = "";

    /// <inheritdoc cref="Scripts.ScriptUse.IsMixed" />
    public bool HasMixedUses { get; init; }

    /// <inheritdoc cref="Scripts.ScriptUse.LosesEntities" />
    public bool LosesEntities { get; init; }

    public IEnumerable<MigrationWarning> Warnings => new[] { ForPlace, ForUse }.OfType<MigrationWarning>();

    private MigrationWarning? ForUse => this switch
    {
        { HasMixedUses: true } => MigrationWarning.MixedUses,
        { LosesEntities: true } => MigrationWarning.UseNotSeen,
        _ => null,
    };

    private MigrationWarning? ForPlace => Encoders[0] switch
    {
        _ when MayGetQuotes => MigrationWarning.NowQuoted,
        EncoderId.CodeUrl when ChoosesOrigin => MigrationWarning.NeedsAllowedHost,
        EncoderId.AttributeNamesInHtmlTag => MigrationWarning.OnlyHarmlessNames,
        EncoderId.TextInUrl when IsWholeQuery => MigrationWarning.WholeQuery,
        EncoderId.TextInUrl or EncoderId.TextInUrlFragment when Expression.Contains("\"%") =>
            MigrationWarning.EncodedTwice,
        var first when first.JudgesUrl() && MayBringQueryIntoPath => MigrationWarning.QueryInPath,
        EncoderId.SelectorInCss or EncoderId.RulesInCss => MigrationWarning.NeedsTrustedStyle,
        _ => null,
    };

    private bool MayGetQuotes => !StaysUnquoted && Encoders.Any(encoder => encoder.WritesScriptValue());

    // Before a '=' the value is only a key.
    private bool IsWholeQuery => EndsWithAny(TextBefore, "?", "&", "&amp;") && TextAfter is not ['=', ..];

    private bool MayBringQueryIntoPath => IsInPath && EndsWithAny(Expression, "url", "uri", "query", "querystring");

    /// <summary>Whether an expression of an unknown type is a number by its spelling.</summary>
    public static bool LooksLikeNumber(string expression) =>
        EndsWithAny(expression, ".Count", ".Count()", ".Length") || double.TryParse(expression, out _);

    private static bool EndsWithAny(string text, params string[] endings) =>
        Array.Exists(endings, ending => text.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
}
