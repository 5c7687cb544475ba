namespace ViewEngine.Loading;

/// <summary>A compiled batch of templates, with the symbols that map its code to their lines.</summary>
internal sealed record AssemblyImage(byte[] Code, byte[] Symbols);
