using System.Text;
using ViewEngine.Compiler.Emit;

namespace ViewEngine.Compiler.Division;

/// <summary>
/// Moves the <see cref="SiteFields"/> to small classes, each of which has an initializer of its own. The classes are
/// imported, so the code that names a field stays as it is.
/// </summary>
/// <remarks>This works on lines of text, since Roslyn is slow to parse many fields after a long method.</remarks>
internal static class SiteClasses
{
    private const int FieldsPerClass = 1024;
    private const string Private = "private";
    private const string StartOfField = $"\n{Private} static readonly {CSharpText.Services}.OutputSite __site";

    // The fields are the last lines before these ends of the template's class and namespace.
    private const string EndOfFile = "\n}\n}\n";

    /// <param name="csharp">The code of a standalone template.</param>
    /// <param name="className">The name of its class, which no other template in the assembly has.</param>
    /// <returns>The code with the imports and without the fields, and the classes that must follow it.</returns>
    public static (string Code, string Classes) TakeOut(string csharp, string className)
    {
        Stack<string> fields = [];
        int end = csharp.Length - EndOfFile.Length;
        while (csharp.LastIndexOf('\n', end - 1) is >= 0 and var start && IsFieldAt(csharp, start))
        {
            fields.Push(csharp[(start + 1 + Private.Length)..end]);
            end = start;
        }

        var imports = new StringBuilder();
        var classes = new StringBuilder();
        while (fields.Count > 0)
        {
            string name = $"__Sites{fields.Count}Of{className}";
            imports.Append($"using static {name};\n");
            classes.Append($"internal static class {name}\n{{\n");
            for (int count = 0; count < FieldsPerClass && fields.Count > 0; count++)
            {
                classes.Append("public").Append(fields.Pop()).Append('\n');
            }

            classes.Append("}\n");
        }

        string code = imports.Append(csharp, 0, end).Append(csharp[^EndOfFile.Length..]).ToString();
        return (code, classes.ToString());
    }

    private static bool IsFieldAt(string csharp, int position) =>
        string.CompareOrdinal(csharp, position, StartOfField, 0, StartOfField.Length) == 0;
}
