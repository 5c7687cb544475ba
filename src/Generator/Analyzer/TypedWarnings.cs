using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Migration;

namespace ViewEngine.Generator.Analyzer;

/// <summary>Which warnings a build gives, and for which types.</summary>
internal static class TypedWarnings
{
    // No type tells whether a URL names another host, and most that load code do not.
    public static ImmutableArray<DiagnosticDescriptor> Descriptors { get; } =
        [.. MigrationWarning.All.Where(warning => warning != MigrationWarning.NeedsAllowedHost).Select(Describe)];

    public static DiagnosticDescriptor? DescriptorOf(MigrationWarning warning) =>
        Descriptors.FirstOrDefault(descriptor => descriptor.Id == warning.Code);

    public static bool IsAboutUse(MigrationWarning warning) =>
        warning == MigrationWarning.MixedUses || warning == MigrationWarning.UseNotSeen;

    /// <summary>Whether a value of this sort is written differently where the warning suspects it.</summary>
    public static bool Confirms(MigrationWarning warning, ValueSort sort, WrittenValue value) => sort switch
    {
        ValueSort.Text or ValueSort.Unknown when warning == MigrationWarning.OnlyHarmlessNames => SpellsValue(value),
        ValueSort.Text or ValueSort.Unknown => true,
        ValueSort.ObjectWithText or ValueSort.Url or ValueSort.Data when IsAboutUse(warning) => true,
        ValueSort.Word or ValueSort.ObjectWithText => warning == MigrationWarning.NowQuoted,
        ValueSort.Url => warning == MigrationWarning.NowQuoted || warning == MigrationWarning.WholeQuery,
        _ => false,
    };

    public static string AdviceFor(MigrationWarning warning, ValueSort sort) => sort switch
    {
        _ when IsAboutUse(warning) => warning.Advice,
        ValueSort.Unknown when warning == MigrationWarning.NowQuoted =>
            $"{warning.Advice} If it is a number or a boolean, cast it.",
        ValueSort.Word =>
            "will be written as a string, with quotes. If it names something in the script, "
            + "pass TrustedContent.Script. If a string is meant, put quotes around it.",
        ValueSort.ObjectWithText =>
            "will be written as JSON, and no longer as the text of its ToString. "
            + "Write the member that the script needs, or use Json.Serialize if JSON is meant.",
        _ => warning.Advice,
    };

    // The tag makes the compiler keep the severity that Severities found.
    private static DiagnosticDescriptor Describe(MigrationWarning warning) => new(
        warning.Code,
        warning.Title,
        messageFormat: "'{0}' ({1}) {2}",
        category: "ViewEngine",
        warning.IsNote ? DiagnosticSeverity.Info : DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        customTags: WellKnownDiagnosticTags.CustomSeverityConfigurable);

    /// <summary>
    /// Whether the expression has text such as <c>string.Format("title={0}", name)</c>. Most strings in a tag are one
    /// name, which passes.
    /// </summary>
    private static bool SpellsValue(WrittenValue value) => Alternatives.Of(Locals.Through(value.Expression))
        .Where(alternative => !GeneratedCalls.IsExpanded(alternative))
        .SelectMany(alternative => alternative.DescendantTokens())
        .Any(token => IsText(token) && token.ValueText.Contains('='));

    private static bool IsText(SyntaxToken token) => token.Kind()
        is SyntaxKind.StringLiteralToken
        or SyntaxKind.SingleLineRawStringLiteralToken
        or SyntaxKind.InterpolatedStringTextToken;
}
