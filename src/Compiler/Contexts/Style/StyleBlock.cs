namespace ViewEngine.Compiler.Contexts.Style;

/// <summary>What a style sheet, a <c>style</c> attribute or a pair of braces contains.</summary>
internal enum StyleBlock
{
    Rules,

    /// <summary>Rules whose selectors are percentages.</summary>
    Keyframes,

    /// <summary>Declarations and nested rules.</summary>
    Declarations,

    /// <summary>Declarations alone.</summary>
    Attribute,
}
