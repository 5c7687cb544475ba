using Microsoft.CodeAnalysis;
using ViewEngine.Compiler;
using ViewEngine.Compiler.Division;

namespace ViewEngine.Compilation;

/// <summary>
/// The forms of a template's C# to try in turn. A large one is first given <see cref="CodeDivision"/>. The last form is
/// always the code as it was generated, so errors are reported from that alone.
/// </summary>
internal sealed class DividedCode(string csharp, CompilerOptions options)
{
    private readonly HashSet<string> _uncapturable = [];
    private bool _isDivided = csharp.Length >= options.Sizes.LargeCode;

    public SyntaxTree Parse() => BatchCompiler.Parse(
        _isDivided ? CodeDivision.Apply(csharp, options.ClassName, options.Sizes.Part, _uncapturable) : csharp);

    /// <summary>Goes on to the next form, which <see cref="Parse"/> then gives.</summary>
    /// <param name="errors">Those of the present form.</param>
    /// <returns>False if that was the last.</returns>
    public bool TryAdvance(IEnumerable<Diagnostic> errors)
    {
        if (!_isDivided)
        {
            return false;
        }

        // A local function cannot use a span, a ref local or a ref parameter from outside.
        int known = _uncapturable.Count;
        _uncapturable.UnionWith(errors.Where(error => error.Id is "CS8175" or "CS1628" or "CS9108").Select(NameAt));
        _isDivided = _uncapturable.Count > known;
        return true;
    }

    private static string NameAt(Diagnostic error) =>
        error.Location.SourceTree!.GetRoot().FindToken(error.Location.SourceSpan.Start).ValueText;
}
