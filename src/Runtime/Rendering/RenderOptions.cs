using System.Globalization;
using System.Text;
using ViewEngine.Escaping;

namespace ViewEngine;

/// <summary>What a render needs besides its model.</summary>
public sealed record RenderOptions
{
    /// <summary>The culture for formatting, also in the template's own code. Null means the current one.</summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>Where <c>@inject</c> gets its values.</summary>
    public IServiceProvider? Services { get; init; }

    /// <summary>
    /// The entries that <c>ViewData</c> and <c>ViewBag</c> start with. They are copied for each render.
    /// </summary>
    public IReadOnlyDictionary<string, object?>? ViewData { get; init; }

    /// <summary>
    /// A Content-Security-Policy nonce, which is added to the author's script and style elements that have none.
    /// </summary>
    public string? Nonce { get; init; }

    /// <summary>
    /// What values may do, and who hears when one is blocked. Null means the engine's options, or the defaults.
    /// </summary>
    public EscapingOptions? Escaping { get; init; }

    /// <summary>
    /// The charset of the output, in which what it lacks is escaped. Null means that of a destination writer, or UTF-8.
    /// </summary>
    /// <exception cref="NotSupportedException">
    /// It does not keep ASCII as it is, so that escaping would not work.
    /// </exception>
    public Encoding? Charset
    {
        get;
        init
        {
            if (value is not null)
            {
                // Refuses an unusable charset now, and not at the first render.
                _ = OutputCharset.Of(value);
            }

            field = value;
        }
    }

    /// <summary>These options, with <paramref name="defaults"/> for what they leave unset.</summary>
    internal RenderOptions Over(RenderOptions defaults) => new()
    {
        Culture = Culture ?? defaults.Culture,
        Services = Services ?? defaults.Services,
        ViewData = ViewData ?? defaults.ViewData,
        Nonce = Nonce ?? defaults.Nonce,
        Escaping = Escaping ?? defaults.Escaping,
        Charset = Charset ?? defaults.Charset,
    };
}
