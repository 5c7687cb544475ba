namespace ViewEngine.Escaping;

/// <summary>Why values cannot be written, and what stands in for them.</summary>
/// <param name="Reason">What ends the message "A value was blocked:".</param>
/// <param name="Replacement">What stands in for the first of them. The later ones are left out.</param>
/// <param name="FirstPiece">In a held text, the first piece that is blocked. The values before it are written.</param>
internal readonly record struct Blocking(string Reason, string Replacement, int FirstPiece = 0)
{
    /// <summary>The piece whose site is reported. It may be a later one than the first that is blocked.</summary>
    public int Cause { get; init; } = FirstPiece;
}
