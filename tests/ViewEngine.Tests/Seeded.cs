using CsCheck;

namespace ViewEngine.Tests;

internal static class Seeded
{
    /// <summary>The same samples in every run with one <see cref="RunSize.Seed"/>. CsCheck's own seed fixes only the first.</summary>
    public static IEnumerable<T> Take<T>(this Gen<T> generator, int count, int stream = 0)
    {
        var random = new PCG((uint)stream, (ulong)RunSize.Seed * 0x9E3779B97F4A7C15);
        random.Next();
        for (int index = 0; index < count; index++)
        {
            yield return generator.Generate(random, null, out _);
        }
    }
}
