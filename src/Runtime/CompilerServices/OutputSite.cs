using System.ComponentModel;
using ViewEngine.Escaping;
using ViewEngine.Policy;
using ViewEngine.Shared;

namespace ViewEngine.CompilerServices;

/// <summary>A place in a template where a value is written, with the encoders chosen for it. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OutputSite
{
    private readonly string _path;
    private readonly int _line;
    private readonly int _column;
    private ValueContext _context;
    private volatile bool _knowsContext;

    /// <summary>Describes a site.</summary>
    /// <param name="path">The template.</param>
    /// <param name="line">The line of the expression, from 1.</param>
    /// <param name="column">The column of the expression, from 1.</param>
    /// <param name="encoders">The encoders' names from the innermost out, separated by spaces.</param>
    /// <param name="whenEmpty">What to write for an empty value, where writing nothing would join the text around it.</param>
    public OutputSite(string path, int line, int column, string encoders, string? whenEmpty = null)
    {
        (_path, _line, _column) = (path, line, column);
        Chain = EncoderChain.For(encoders);
        WhenEmpty = whenEmpty;
        Table = whenEmpty is null ? Chain.Table : null;
        State = Chain.State;
        KeepsNumbers = (Chain.First is ScriptValueEncoder ? Chain.OuterTable : Chain.Table)?.Keeps(Chain.IsMarkup ? "0123456789.," : "0123456789.") == true;
    }

    /// <summary>What the compiler saw in the expression.</summary>
    public SiteTraits Traits { get; init; }

    /// <summary>The author's part of a URL or name before the value, as the browser will see it.</summary>
    public string Before
    {
        get;
        init
        {
            field = value;
            PartBefore = UrlShape.Of(value).End;
        }
    } = "";

    /// <summary>The author's part after the value, if no other value or code comes between. Null means it is held.</summary>
    public string? After { get; init; }

    /// <summary>The attributes that the application added to the table, which a value must not name.</summary>
    public IReadOnlyList<string> SpecialAttributes { get; init; } = [];

    /// <summary>The element whose tag or raw text the value stands in, in lower case, or "".</summary>
    public string Element { get; init; } = "";

    /// <summary>The attribute that the value stands in, in lower case, or "".</summary>
    public string Attribute { get; init; } = "";

    internal string Path => _path;

    internal ValueContext Context
    {
        get
        {
            if (!_knowsContext)
            {
                _context = RuleSubject.ContextOf(this);
                _knowsContext = true;
            }

            return _context;
        }
    }

    /// <summary>The last rules that were found to have no action for a plain value here.</summary>
    internal Rule? ClearedBy { get; set; }

    /// <summary>Whether it knows where it is. The site of a call such as <c>Write</c> does not.</summary>
    internal bool HasPlace => _path is not "";

    internal EncoderChain Chain { get; }

    /// <summary>The whole chain as one pass, if that is all there is to do.</summary>
    internal EscapeTable? Table { get; }

    internal EncodingState State { get; }

    /// <summary>Whether digits and a decimal separator come out as they are.</summary>
    internal bool KeepsNumbers { get; }

    internal string? WhenEmpty { get; }

    internal UrlPart PartBefore { get; private init; }

    /// <summary>A site at the same place, for a value that is a whole URL.</summary>
    internal OutputSite AsWholeUrl(string encoder, string element, string attribute) =>
        new(_path, _line, _column, $"{encoder} TextInHtmlAttribute") { After = "", Element = element, Attribute = attribute };

    /// <summary>Whether a plain value can be written without asking <paramref name="rules"/>.</summary>
    internal bool IsClearOf(Rule? rules) => rules is null || ClearedBy == rules;

    /// <summary>The one table that <paramref name="value"/> needs here, or null if it takes the general way.</summary>
    internal EscapeTable? TableFor(ReadOnlySpan<char> value, Rule? rules) => Table is { } table
        ? IsClearOf(rules) ? table : null
        : rules is null && After is not null && Chain.Assembled?.Passes(value, this) == true ? Chain.OuterTable : null;

    /// <summary>An error at this place, or at the code that is running if the site has none.</summary>
    internal Exception Error(string code, string message) => !HasPlace ? new RenderException(code, message) : new TemplateException(Describe(code, message));

    internal TemplateDiagnostic Describe(string code, string message) => new(code, message, _path, _line, _column);
}
