#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>The codes of the compiler and the renderer. Each has an entry in docs/diagnostics.md.</summary>
internal static class DiagnosticCodes
{
    public const string RazorSyntax = "VE0001";
    public const string CSharp = "VE0002";

    public const string UnclosedAtEnd = "VE0010";
    public const string UnfinishedBeforeValue = "VE0011";
    public const string BranchesDiverge = "VE0012";
    public const string UnreadableCode = "VE0013";
    public const string NoSafeEncoding = "VE0014";
    public const string TwoReadings = "VE0015";
    public const string MarkupCallOutOfPlace = "VE0016";
    public const string NestedTooDeeply = "VE0017";
    public const string UnknownRazorCode = "VE0018";

    public const string TemplateNotFound = "VE0020";
    public const string Section = "VE0021";
    public const string Layout = "VE0022";
    public const string Model = "VE0023";
    public const string TemplateThrew = "VE0024";
    public const string ContentOutOfPlace = "VE0025";
    public const string BlockedValue = "VE0026";
    public const string Limit = "VE0027";
    public const string MissingService = "VE0028";
    public const string CodeWasQuoted = "VE0029";

    public const string StockChoiceMissing = "VE0045";
    public const string MalformedFunction = "VE0046";
}
