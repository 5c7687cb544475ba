using System.ComponentModel;

namespace ViewEngine.CompilerServices;

/// <summary>What the compiler saw in a site's expression. For generated code.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum SiteTraits
{
    /// <summary>Nothing of note.</summary>
    None = 0,

    /// <summary>The expression percent-encodes its result.</summary>
    UrlEncoded = 1,

    /// <summary>The expression turns a value into text, and has passed that value to <c>Note</c>.</summary>
    Stringified = 2,

    /// <summary>The script's last character would join a minus sign.</summary>
    AfterOperator = 4,

    /// <summary>The expression is a serializer's JSON, which is not quoted again.</summary>
    Json = 8,

    /// <summary>The expression calls a display or editor template, which may return encoded text as raw.</summary>
    Templated = 16,

    /// <summary>The value is in a script's string whose use is not seen, where stock Razor leaves entities.</summary>
    UseNotSeen = 32,

    /// <summary>The value's string has uses that no one encoding suits. The build's analyzer reads this.</summary>
    MixedUses = 64,

    /// <summary>The value is directly in a script's square or round brackets, where commas separate items.</summary>
    InList = 128,

    /// <summary>The value is the last item there, so the script can do without it: <c>[1, @v]</c>.</summary>
    LastItem = 256,

    /// <summary>A script would take a '{' here for a block, so an object needs round brackets.</summary>
    StartsBlock = 4096,

    /// <summary>The value is a key in a script's object, where "__proto__" would set the prototype.</summary>
    Key = 8192,
}
