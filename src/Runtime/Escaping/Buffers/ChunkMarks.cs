using System.Runtime.CompilerServices;

namespace ViewEngine.Escaping;

/// <summary>A position in a <see cref="ChunkBuffer"/> to cut at or go back to.</summary>
internal readonly record struct ChunkPosition(int Bytes, int Marks);

internal record struct ChunkMark(int Start, int End, EncodingState State);

/// <summary>The byte ranges of a buffer that are not the author's text, in order.</summary>
internal sealed class ChunkMarks
{
    private const int MostKept = 8192;

    private ChunkMark[] _marks = [];

    public int Count { get; private set; }

    public bool ContainsValues => _marks.Take(Count).Any(mark => mark.State.IsValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ChunkMark mark)
    {
        if (Count == _marks.Length)
        {
            Array.Resize(ref _marks, Math.Max(Count * 2, 4));
        }

        // The last render most likely left the same state here, and storing a reference costs more than comparing it.
        ref var slot = ref _marks[Count++];
        (slot.Start, slot.End) = (mark.Start, mark.End);
        if (slot.State != mark.State)
        {
            slot.State = mark.State;
        }
    }

    public void AddRange(ChunkMarks source, int first, int shift)
    {
        foreach (var mark in source._marks.AsSpan(first..source.Count))
        {
            Add(new(mark.Start + shift, mark.End + shift, mark.State));
        }
    }

    public void Truncate(int count)
    {
        Count = count;
        if (count == 0 && _marks.Length > MostKept)
        {
            _marks = [];
        }
    }

    /// <summary>
    /// Covers all <paramref name="length"/> bytes: gaps are filled, empty marks left out and equal neighbours merged.
    /// </summary>
    public List<ChunkMark> Split(int length, EncodingState background)
    {
        List<ChunkMark> chunks = [];
        int covered = 0;
        foreach (var mark in _marks.AsSpan(0, Count))
        {
            Cover(mark.Start, background);
            Cover(mark.End, mark.State);
        }

        Cover(length, background);
        return chunks;

        void Cover(int end, EncodingState state)
        {
            if (end == covered)
            {
                return;
            }

            if (chunks is [.., var last] && last.State == state)
            {
                chunks[^1] = last with { End = end };
            }
            else
            {
                chunks.Add(new(covered, end, state));
            }

            covered = end;
        }
    }
}
