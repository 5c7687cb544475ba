namespace ViewEngine.Escaping;

/// <summary>What the script around a bare value lets <see cref="LiteralText"/> leave as code.</summary>
[Flags]
internal enum LiteralSyntax
{
    /// <summary>One literal of JavaScript: <c>5</c> or <c>[1, 2]</c>.</summary>
    None = 0,

    /// <summary>Only what JSON has.</summary>
    Json = 1,

    /// <summary>Several items without brackets of their own, as for <c>[@v]</c>.</summary>
    Items = 2,

    /// <summary>Nothing at all, as for <c>[@v]</c> but not for <c>[1 + @v]</c>.</summary>
    Empty = 4,

    /// <summary>A plus sign before a number. Elsewhere stock Razor leaves an entity for it.</summary>
    PlusSign = 8,
}
