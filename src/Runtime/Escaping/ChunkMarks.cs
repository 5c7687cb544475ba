namespace ViewEngine.Escaping;

/// <summary>A place in a <see cref="ChunkBuffer"/> to cut at or go back to.</summary>
internal readonly record struct ChunkPosition(int Bytes, int Marks);

internal readonly record struct ChunkMark(int Start, int End, EncodingState State);

/// <summary>The byte ranges of a buffer that are not the author's HTML, in order.</summary>
internal sealed class ChunkMarks
{
    private readonly List<ChunkMark> _marks = [];

    public int Count => _marks.Count;

    public bool HoldsValues => _marks.Exists(mark => mark.State.IsValue);

    public void Add(ChunkMark mark) => _marks.Add(mark);

    public void AddRange(ChunkMarks source, int first, int shift)
    {
        for (int index = first, count = source.Count; index < count; index++)
        {
            var mark = source._marks[index];
            _marks.Add(new(mark.Start + shift, mark.End + shift, mark.State));
        }
    }

    public void Truncate(int count) => _marks.RemoveRange(count, _marks.Count - count);

    /// <summary>Covers all <paramref name="length"/> bytes: gaps are filled, empty marks left out and equal neighbours merged.</summary>
    public List<ChunkMark> Split(int length)
    {
        List<ChunkMark> chunks = [];
        int covered = 0;
        foreach (var mark in _marks)
        {
            Cover(mark.Start, EncodingState.AuthoredHtml);
            Cover(mark.End, mark.State);
        }

        Cover(length, EncodingState.AuthoredHtml);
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
