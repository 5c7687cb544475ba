namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>One thing for the view <c>_Steps</c> to write.</summary>
/// <param name="Kind">A case of that view's switch.</param>
/// <param name="Text">Mostly short, and sometimes longer than the framework's buffers.</param>
/// <param name="Inner">What is written inside it, if it is a partial, a tag helper, a delegate or the like.</param>
public sealed record Step(int Kind, string Text, Step[] Inner)
{
    private const int KindsWithoutInner = 6;
    private const int Kinds = 20;

    public static Step[] Generate(Random random, string value, int depth) =>
        [.. Enumerable.Range(0, random.Next(6)).Select(_ => Next(random, value, depth))];

    private static Step Next(Random random, string value, int depth)
    {
        int kind = random.Next(depth == 0 ? KindsWithoutInner : Kinds);
        int length = random.Next(20) switch
        {
            0 => random.Next(20_000),
            1 or 2 => random.Next(1500),
            _ => random.Next(12),
        };
        string text = length == 0 ? "" : value + new string((char)('a' + random.Next(26)), length);
        return new(kind, text, kind < KindsWithoutInner ? [] : Generate(random, value, depth - 1));
    }
}
