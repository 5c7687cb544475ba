using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace ViewEngine.Compiler.Emit;

/// <summary>Pieces of generated C#.</summary>
internal static class CSharpText
{
    /// <summary>The namespace of the types that generated code calls.</summary>
    public const string Services = "global::ViewEngine.CompilerServices";

    /// <summary>The member through which a template writes, in both back ends.</summary>
    public const string Output = "ContextualOutput";

    /// <summary>The type of that member in an MVC view.</summary>
    public const string ViewOutput = "global::ViewEngine.AspNetCore.CompilerServices.ViewOutput";

    /// <summary>The field behind that member in an MVC view.</summary>
    public const string OutputField = "__contextualOutput";

    public static string Quote(string text) =>
        text.All(IsPlain) ? $"\"{text}\"" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string QuoteUtf8(string text)
    {
        // A UTF-8 constant cannot contain a lone surrogate, which a browser would show as U+FFFD anyway.
        string valid = text.Any(char.IsSurrogate) ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text;
        return Quote(valid) + "u8";
    }

    private static bool IsPlain(char character) => character is >= ' ' and <= '~' and not ('"' or '\\');
}
