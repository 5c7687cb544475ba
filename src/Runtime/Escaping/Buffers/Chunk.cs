namespace ViewEngine.Escaping;

/// <summary>A run of buffered text in one state.</summary>
/// <param name="Text">The text as it would be sent.</param>
/// <param name="State">How it came to be so.</param>
public readonly record struct Chunk(string Text, EncodingState State);
