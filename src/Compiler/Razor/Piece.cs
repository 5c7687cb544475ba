namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Something that a template writes. One of the <see cref="Markers"/> stands for it in the C# until its context is
/// known.
/// </summary>
internal abstract class Piece;
