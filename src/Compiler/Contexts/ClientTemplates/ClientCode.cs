using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.ClientTemplates;

/// <summary>What a piece of a client template's code does to the markup around it.</summary>
internal enum CodeRole
{
    /// <summary><c>{{name}}</c>, <c>#= name #</c>.</summary>
    Writes,

    /// <summary>A comment, or <c>&lt;% n++ %&gt;</c>.</summary>
    Silent,

    /// <summary><c>{{#if a}}</c>, <c># if (a) { #</c>.</summary>
    OpensBlock,

    /// <summary><c>{{else}}</c>, <c># } else { #</c>.</summary>
    BeginsOtherBranch,

    /// <summary><c>{{/if}}</c>, <c># } #</c>.</summary>
    ClosesBlock,
}

/// <summary>Between the delimiters of a client template's code.</summary>
/// <param name="Dialect">The template's dialect.</param>
/// <param name="Opener">The delimiter that began it.</param>
internal sealed record ClientCode(Dialect Dialect, string Opener)
{
    private const int LongestStart = 8;
    private const int LongestCloser = 4;

    /// <summary>The first characters, without the spaces before them.</summary>
    private string Start { get; init; } = "";

    /// <summary>The last characters, in which the closer will show.</summary>
    private string Tail { get; init; } = "";

    /// <summary>The last character that is neither a space nor part of a closer.</summary>
    private char Last { get; init; }

    /// <summary>The code as JavaScript. Null between <c>{{ }}</c> and <c>{% %}</c>, where only quotes count.</summary>
    private Context? Script { get; init; } = Opener is "{{" or "{%" ? null : ScriptContext.Start;

    /// <summary>If there is no <see cref="Script"/>, the quote of the open string, or NUL.</summary>
    private char Quote { get; init; }

    private bool IsEscaped { get; init; }

    /// <summary>Whether it stands in a script, as in a handler, where <c>{{</c> may be that script's own.</summary>
    public bool IsInScript { get; init; }

    public bool IsEmpty => Tail is "";

    /// <summary>Whether a value here is part of the code itself, and not of a string or comment.</summary>
    public bool IsBare => Script switch
    {
        null => Quote == '\0' && !IsComment,
        ScriptContext script => script.Part is ScriptPart.Code or ScriptPart.Slash or ScriptPart.RegexFlags,
        _ => true,
    };

    public bool IsInEscape => IsEscaped || Script is ScriptContext { Escape: not "" };

    /// <summary>Whether a backslash escapes characters in its strings.</summary>
    public bool HasScriptStrings => Script is not null || IsFrameworkExpression || IsInScript;

    /// <summary>What it does. It is known once the code is closed.</summary>
    public CodeRole Role => Opener switch
    {
        _ when IsComment => CodeRole.Silent,
        "${" => CodeRole.Writes,
        "{{" => RoleInBraces,
        _ when Start is ['=' or ':' or '-', ..] or ['#', ..] => CodeRole.Writes,
        _ => RoleOfStatement,
    };

    private bool IsComment => (Opener, Start) is ("{{", ['!', ..]) or ("<%", ['#', ..]);

    // With a sign or "html" first it is another library's, which may write the result as HTML.
    private bool IsFrameworkExpression =>
        Dialect is Dialect.Vue or Dialect.AngularJS
        && Opener == "{{"
        && FirstWord != "html"
        && Start is not [':' or '=' or '>' or '{' or '*' or '#' or '&' or '!', ..];

    /// <summary>Whether the library shows the result as text, and does not parse it as HTML.</summary>
    private bool ResultIsText =>
        IsFrameworkExpression || (Dialect == Dialect.Kendo && (Opener == "${" || Start is [':', ..]));

    private string Closer => Opener switch
    {
        "{{" when Start.Starts("!--") => "--}}",
        "{{" when Start.Starts("{") => "}}}",
        "{{" => "}}",
        "{%" => "%}",
        "<%" => "%>",
        "${" => "}",
        _ => "#",
    };

    // Handlebars begins a block with a sign, and JsRender and jQuery tmpl with a word.
    private CodeRole RoleInBraces => FirstWord switch
    {
        _ when Start is ['/', ..] => CodeRole.ClosesBlock,
        "else" => CodeRole.BeginsOtherBranch,
        _ when Start is ['^', ..] && Last == '^' => CodeRole.BeginsOtherBranch,
        _ when Start is ['#' or '^', ..] => CodeRole.OpensBlock,
        "if" or "for" or "each" or "props" when Last != '/' => CodeRole.OpensBlock,
        _ => CodeRole.Writes,
    };

    private CodeRole RoleOfStatement => (Start, Last) switch
    {
        (['}', ..], '{') => CodeRole.BeginsOtherBranch,
        (['}', ..], _) => CodeRole.ClosesBlock,
        (_, '{') => CodeRole.OpensBlock,
        _ => CodeRole.Silent,
    };

    private string FirstWord => string.Concat(Start.TakeWhile(Characters.IsLetter));

    /// <summary>The encoders of a value here.</summary>
    public ValueList<EncoderReference> Encoders => this switch
    {
        { IsBare: true } => new(EncoderId.NameInClientCode),
        { Script: ScriptContext { Part: not ScriptPart.String } } => new(EncoderId.TextInJavaScriptRegex),
        { ResultIsText: true } => new(EncoderId.TextInClientScriptString),

        // The string may be written as HTML, as in #= "@v" #, and stock Razor's entities make that safe.
        { HasScriptStrings: true } => new(EncoderId.TextInHtml, EncoderId.TextInClientScriptString),
        _ => new(EncoderId.TextInHtml, EncoderId.HtmlInClientString),
    };

    /// <summary>
    /// Whether the character completes the closer. Most libraries find that without reading the code. Kendo lets a
    /// backslash hide it.
    /// </summary>
    public bool IsClosedBy(char character)
    {
        bool isHidden = (Dialect == Dialect.Kendo && Tail is [.., '\\'])
            || (Dialect == Dialect.Handlebars && Quote != '\0');
        return !isHidden && (Tail + character).EndsWith(Closer, StringComparison.Ordinal);
    }

    public ClientCode Next(char character, Reader reader)
    {
        // '~' tells Handlebars to trim the text beside the code.
        bool isFiller = character.IsSpace() || character == '~';
        bool isCloserPart = character == Closer[0];
        var next = this with
        {
            Start = Start is "" && isFiller ? "" : Start.Plus(character, LongestStart),
            Tail = (Tail.Length < LongestCloser ? Tail : Tail.Substring(1)) + character,
            Last = isFiller || isCloserPart ? Last : character,
        };
        if (Script is null)
        {
            return IsComment ? next : next.InBraces(character);
        }

        // The library takes the backslash from \# before the script is read, so it is no part of a name.
        bool isDropped = character == '\\' && IsBare;
        return isDropped ? next : next with { Script = ReadUnrecorded(Script, character, reader) };
    }

    /// <summary>The code after a value, which can neither end a string nor add to the closer.</summary>
    public ClientCode AfterValue(Reader reader) => Next('x', reader);

    // The pieces of code are no whole script, so the analysis of strings must not be given them.
    private static Context ReadUnrecorded(Context script, char character, Reader reader)
    {
        var recorder = reader.Recorder;
        reader.Recorder = null;
        script = reader.Pass(script, character);
        reader.Recorder = recorder;
        return script;
    }

    private ClientCode InBraces(char character) => character switch
    {
        _ when IsEscaped => this with { IsEscaped = false },
        '\\' when Quote != '\0' => this with { IsEscaped = true },
        '"' or '\'' when Quote == '\0' => this with { Quote = character },
        _ when character == Quote => this with { Quote = '\0' },
        _ => this,
    };
}
