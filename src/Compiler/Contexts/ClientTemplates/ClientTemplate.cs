using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.ClientTemplates;

/// <summary>
/// The text of a script element that a library turns into HTML. The library's own code, such as <c># i&lt;n #</c> or
/// <c>{{t "a"}}</c>, is gone by then, so the HTML's tracker is not shown it.
/// </summary>
/// <remarks>This file places values. ClientTemplate.Reading.cs has the transitions.</remarks>
/// <param name="Dialect">The library's family.</param>
/// <param name="Identity">Names the element. The reader's fact about it is that it has Kendo's code.</param>
/// <param name="Html">The text so far without its code, read as HTML.</param>
internal sealed partial record ClientTemplate(Dialect Dialect, long Identity, Context Html) : Container
{
    /// <summary>The code that is open, or null in markup.</summary>
    public ClientCode? Code { get; init; }

    public override Place Place =>
        Code is null ? Html.Place : new(new ValueList<Layer>([.. Html.Place.Layers, Layer.Named("template code")]));

    // A tag helper's element is read on its own, and the template's code may go on after it.
    public override bool CanEnd => Html.CanEnd;

    public override string? ClosingText => Code is null ? Html.ClosingText : null;

    protected override Context? Content => Code is null ? Html : null;

    protected override bool HasEscapes => false;

    /// <summary>The start of a script element with this type.</summary>
    public static ClientTemplate StartOf(string type, Reader reader)
    {
        var dialect = type switch
        {
            _ when type.Contains("kendo") || reader.Knows(reader.Identity) => Dialect.Kendo,
            _ when type.Contains("handlebars") => Dialect.Handlebars,
            _ when type.EndsWith("/ng-template", StringComparison.Ordinal) => Dialect.AngularJS,
            _ when type == "text/x-template" || type.Contains("vue") => Dialect.Vue,
            _ => Dialect.Common,
        };
        return new(dialect, reader.Identity, HtmlText.Start);
    }

    /// <summary>The start of an element in this template that is read on its own, as a tag helper's is.</summary>
    public ClientTemplate ForElement() => new(Dialect, Identity, HtmlText.Start);

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        if (Code?.IsInEscape ?? IsAfterBackslash)
        {
            return Placement.Refuse(
                DiagnosticCodes.UnfinishedBeforeValue,
                "The client template's library would read the backslash and this value as an escape. "
                + "Write '\\\\' for a backslash.");
        }

        if (Code is not null)
        {
            return new(Code.Encoders, this with { Code = Code.AfterValue(reader) });
        }

        var inner = Html.PlaceValue(surroundings, reader);
        var after = this with { Html = inner.After, Opening = null, MayTouchOpener = TouchesOpener, KendoSign = "" };
        return inner with { Encoders = new([.. inner.Encoders, .. EncodersAfter(inner)]), After = after };
    }

    public override string EscapeText(string text) => Code switch
    {
        null => Html.EscapeText(text),
        { HasScriptStrings: true } => Script.ScriptEscapes.Spell(text),
        _ => HtmlText.Escape(text),
    };

    // In @(on ? "{{a}}" : "#= b #") the delimiters are the author's.
    public override string? AsAuthorText(string literal, Reader reader)
    {
        string? source = Code is { IsBare: true } ? literal : base.AsAuthorText(literal, reader);
        bool takesEntities = Code is not null || Html is HtmlText or HtmlAttributeValue { Inner: null };
        source ??= takesEntities ? EscapeAsStockRazor(literal) : null;
        return source?.Replace("&#39;", "&apos;");
    }

    public override Context Widen() => this with { Html = Html.Widen(), Opening = null, Block = null };

    protected override Context WithContent(Context content) => this with { Html = content, Opening = null };

    private string EscapeAsStockRazor(string literal) =>
        Html is HtmlAttributeValue { IsUnquoted: true } && Code is null
            ? HtmlText.Escape(literal).Replace(" ", "&#32;")
            : HtmlText.Escape(literal);

    /// <summary>What keeps a value that is encoded for the HTML from opening code.</summary>
    private EncoderReference[] EncodersAfter(Placement inner)
    {
        var last = inner.Encoders[inner.Encoders.Count - 1].Id;
        bool hasEntities = last is not (EncoderId.JavaScriptInScriptElement or EncoderId.CssInStyleElement);
        var markup = Dialect == Dialect.Kendo ? EncoderId.HtmlInKendoTemplate : EncoderId.HtmlInClientTemplate;
        return Dialect switch
        {
            Dialect.AngularJS => [EncoderId.HtmlInAngularTemplate],
            _ when hasEntities && TouchesOpener => [EncoderId.HtmlAfterClientDelimiter, markup],
            _ when hasEntities => [markup],
            Dialect.Kendo => [EncoderId.CodeInKendoTemplate],
            _ when last == EncoderId.JavaScriptInScriptElement => [EncoderId.JavaScriptInClientTemplate],
            _ => [],
        };
    }
}
