using System.Collections.Frozen;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Writing;

/// <summary>The sites of writes that have none of their own, such as <c>Write(v)</c>.</summary>
internal static class StartSites
{
    // Lazy, so that only the languages in use build their encoders.
    private static readonly FrozenDictionary<OutputLanguage, Lazy<OutputSite>> Sites =
        OutputLanguages.All.ToFrozenDictionary(language => language, language => new Lazy<OutputSite>(() =>
            new(path: "", line: 1, column: 1, EncoderChain.For(language.StartEncoders))));

    /// <summary>Element text in HTML.</summary>
    public static readonly OutputSite Html = Of(OutputLanguages.Html);

    /// <summary>A site at the place where a template in <paramref name="language"/> starts.</summary>
    public static OutputSite Of(OutputLanguage language) => Sites[language].Value;
}
