using Microsoft.CodeAnalysis;

namespace ViewEngine.Compilation;

/// <summary>The errors of the C# compiler that the engine acts on.</summary>
internal static class RoslynErrors
{
    public const string MissingName = "CS0103";
    public const string MissingStaticMember = "CS0117";
    public const string Inaccessible = "CS0122";
    public const string MissingTypeInNamespace = "CS0234";
    public const string MissingType = "CS0246";
    public const string MissingInstanceMember = "CS1061";

    /// <summary>The syntax that an error is about, or null if it is not in source code.</summary>
    public static SyntaxNode? NodeOf(Diagnostic error) =>
        error.Location.SourceTree?.GetRoot().FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true);
}
