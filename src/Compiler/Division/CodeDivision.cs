using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ViewEngine.Compiler.Emit;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Division;

/// <summary>
/// Divides the finished C# of a large template. .NET needs over 100 KB for each dynamic value of the method that it is
/// compiling, and allows a class only 65,535 fields. All the author's code keeps its lines and columns.
/// </summary>
/// <remarks>
/// This knows no types, so C# may refuse the result, as when a part uses a span from outside. It then is for the host
/// to compile the code as it was. A result that compiles does the same as that.
/// </remarks>
internal static class CodeDivision
{
    /// <param name="csharp">The code of a standalone template.</param>
    /// <param name="className">The name of its class.</param>
    /// <param name="partSize">About how many tokens a part has.</param>
    /// <param name="uncapturable">The names of variables that no local function can use.</param>
    public static string Apply(string csharp, string className, int partSize, ISet<string> uncapturable)
    {
        var (withoutSites, siteClasses) = SiteClasses.TakeOut(csharp, className);
        var code = ParsedCSharp.Parse(withoutSites, new(LanguageVersion.Latest));
        if (code.Root.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            return csharp;
        }

        List<SyntaxToken> tokens = [.. code.Root.DescendantTokens()];
        var edits = new SourceEdits();
        TextFields.Limit(tokens, edits);
        new Parts(code, new(tokens, uncapturable), partSize, edits).Add();
        edits.Insert(withoutSites.Length, siteClasses);
        return edits.Apply(withoutSites);
    }
}
