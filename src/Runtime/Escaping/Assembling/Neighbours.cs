using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// The author's text around a value in a URL or name, as the browser will see it. In <c>href="/files/@(v).pdf"</c>
/// that is <c>/files/</c> and <c>.pdf</c>.
/// </summary>
internal readonly record struct Neighbours()
{
    public string Before
    {
        get;
        init
        {
            field = value;
            PartBefore = UrlShape.Of(value).End;
        }
    } = "";

    /// <summary>The part of a URL in which <see cref="Before"/> ends.</summary>
    public UrlPart PartBefore { get; private init; }

    /// <summary>Null if another value or code comes before the end, so that the value must be held.</summary>
    public string? After { get; init; }

    /// <summary>Whether this is in a script's string, to which the script may add more of the URL.</summary>
    public bool MayGoOnUnseen { get; init; }

    /// <summary>The attributes that the application added to the table, which a value must not name.</summary>
    public IReadOnlyList<string> SpecialAttributes { get; init; } = [];
}
