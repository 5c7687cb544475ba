#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>
/// The names that HTML5 added for ASCII. .NET does not know them, and they can change a nested language's state.
/// </summary>
internal static class AsciiEntities
{
    /// <returns>The text that <c>&amp;name;</c> stands for, or null if it is not one of these.</returns>
    public static string? Decode(string name) => name switch
    {
        "Tab" => "\t",
        "NewLine" => "\n",
        "excl" => "!",
        "QUOT" => "\"",
        "num" => "#",
        "dollar" => "$",
        "percnt" => "%",
        "AMP" => "&",
        "lpar" => "(",
        "rpar" => ")",
        "ast" or "midast" => "*",
        "plus" => "+",
        "comma" => ",",
        "period" => ".",
        "sol" => "/",
        "colon" => ":",
        "semi" => ";",
        "LT" => "<",
        "nvlt" => "<\u20D2",
        "equals" => "=",
        "bne" => "=\u20E5",
        "GT" => ">",
        "nvgt" => ">\u20D2",
        "quest" => "?",
        "commat" => "@",
        "lsqb" or "lbrack" => "[",
        "bsol" => "\\",
        "rsqb" or "rbrack" => "]",
        "Hat" => "^",
        "lowbar" or "UnderBar" => "_",
        "grave" or "DiacriticalGrave" => "`",
        "fjlig" => "fj",
        "lcub" or "lbrace" => "{",
        "rcub" or "rbrace" => "}",
        "verbar" or "vert" or "VerticalLine" => "|",
        _ => null,
    };
}
