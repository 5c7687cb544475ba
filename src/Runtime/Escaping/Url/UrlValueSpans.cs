using System.Runtime.CompilerServices;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>Why a URL is blocked, and the piece of the value that is the cause.</summary>
internal readonly record struct Objection(string Reason, int Piece);

/// <summary>Where the values stand in an assembled URL.</summary>
internal struct UrlValueSpans
{
    private const int MostSpans = 4;

    private Spans _spans;
    private int _count;

    /// <summary>The part that the first value falls in, or null if there is none.</summary>
    public UrlPart? FirstPart { get; private set; }

    /// <summary>Where the first value starts.</summary>
    public readonly int Start => _spans[0].Start;

    /// <summary>The stretch from the first to the last value that was given as part of the path.</summary>
    public int? PathStart { get; private set; }

    public int PathEnd { get; private set; }

    /// <summary>The piece that <see cref="PathStart"/> belongs to.</summary>
    public int PathPiece { get; private set; }

    /// <summary>Why some value does not fit its part.</summary>
    public Objection? Objection { get; private set; }

    public void Add(int piece, UrlPart part, UrlValueRule rule, int start, int end, string? reason)
    {
        FirstPart ??= part;
        if (reason is not null)
        {
            Objection ??= new(reason, piece);
        }

        if (_count < MostSpans)
        {
            _spans[_count++] = (start, end);
        }
        else
        {
            // Later values merge into the last span, which can only make a check stricter.
            _spans[MostSpans - 1].End = end;
        }

        if (part is UrlPart.Root or UrlPart.Path || rule is UrlValueRule.Path)
        {
            if (PathStart is null)
            {
                PathStart = start;
                PathPiece = piece;
            }

            PathEnd = end;
        }
    }

    /// <summary>Whether a value, even an empty one, stands between two positions or reaches in between them.</summary>
    public readonly bool Touches(int after, int before)
    {
        for (int index = 0; index < _count; index++)
        {
            // An empty value before the author's "//host" changes nothing.
            if (_spans[index].End > Math.Max(after, 0) && _spans[index].Start < before)
            {
                return true;
            }
        }

        return false;
    }

    [InlineArray(MostSpans)]
    private struct Spans
    {
        private (int Start, int End) _first;
    }
}
