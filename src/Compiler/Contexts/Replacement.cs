namespace ViewEngine.Compiler.Contexts;

/// <summary>Asks for the last <paramref name="Character"/> before a value to be sent in another spelling.</summary>
internal readonly record struct Replacement(char Character, string Source);

/// <summary>Asks for <paramref name="Source"/> to be sent instead of the author's next characters.</summary>
internal readonly record struct Rewrite(string Source, int Length = 1);
