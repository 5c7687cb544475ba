using ViewEngine.CompilerServices;
using ViewEngine.Escaping;

namespace ViewEngine.Writing;

// Trusted source is read as the browser will read it, from the outermost container in. In onclick="f('@Html.Raw(v)')"
// the attribute makes a quote of "&#39;", so the string's guard must see one too.
internal sealed partial class ChainWriter
{
    /// <summary>Writes text that is source at every level, and escapes what could close a container.</summary>
    public void WriteGuarded(OutputSite site, EncoderChain chain, string source)
    {
        if (chain is { InsideExpression: { } inside, OutermostExpression: { } expression })
        {
            // The quotes around it are the engine's own, so it is text to them.
            string text = Guard(site, inside, source).ToString();
            WriteSource(site, Run(site, Step.Encode, expression, text), SeenOf(inside, source));
        }
        else
        {
            WriteSource(site, Guard(site, chain, source), chain.Assembler is null ? source : SeenOf(chain, source));
        }
    }

    /// <summary>What the innermost language gets of the source.</summary>
    private static string SeenOf(EncoderChain chain, string source)
    {
        if (chain.Outer is not { } outer)
        {
            return source;
        }

        source = SeenOf(outer, source);
        return outer.First.ReadSource?.Invoke(source).Text ?? source;
    }

    private ReadOnlySpan<char> Guard(OutputSite site, EncoderChain chain, string source) => chain.HasNestedGuards
        ? GuardLayers(site, [.. chain.State.Encoders], source)
        : Run(site, Step.Guard, chain, source);

    /// <param name="site">The site.</param>
    /// <param name="layers">The encoders, from the innermost out.</param>
    /// <param name="source">Source for the last of them.</param>
    private string GuardLayers(OutputSite site, ContentEncoder[] layers, string source)
    {
        if (layers is not [.. var inner, var container])
        {
            return source;
        }

        if (container.ReadSource is null || !Array.Exists(inner, encoder => encoder.Place.CanBeClosed))
        {
            return Apply(site, Step.Guard, container, GuardLayers(site, inner, source));
        }

        // The source keeps its own spelling if the languages inside have nothing against what it stands for.
        var reading = container.ReadSource(source);
        string guarded = GuardLayers(site, inner, reading.Text);
        return reading.IsCertain && guarded == reading.Text
            ? Apply(site, Step.Guard, container, source)
            : Apply(site, Step.Encode, container, guarded);
    }

    private string Apply(OutputSite site, Step step, ContentEncoder encoder, string text)
    {
        Apply(site, step, encoder, text, _first.Clear());
        return _first.ToString();
    }
}
