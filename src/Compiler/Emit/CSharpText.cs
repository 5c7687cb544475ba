using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace ViewEngine.Compiler.Emit;

internal static class CSharpText
{
    public static string Quote(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>A UTF-8 constant cannot hold a lone surrogate, which a browser would show as U+FFFD anyway.</summary>
    public static string QuoteUtf8(string text) => Quote(text.Any(char.IsSurrogate) ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text) + "u8";
}
