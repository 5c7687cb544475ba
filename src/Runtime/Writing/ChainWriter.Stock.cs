using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Writing;

// Under stock Razor a bare string in a script is code, and a string in a script's quotes has entities.
internal sealed partial class ChainWriter
{
    /// <summary>The choice that applies to this render, or null if nobody has made one.</summary>
    public bool? StockCompatible { get; set; }

    public bool IsStockCompatible => StockCompatible == true;

    /// <inheritdoc cref="OutputSite.KeepsEntities" />
    public bool KeepsEntities(OutputSite site) => site.KeepsEntities(IsStockCompatible);

    /// <summary>Warns if content that stands as a script's value, and is to be quoted as markup, is code.</summary>
    public void NoteQuotedContent(OutputSite site, ChunkBuffer content)
    {
        if (IsStockCompatible && site.Chain.InsideExpression is not null && !site.HasWarnedOfCode)
        {
            // Content has its entities already, so stock Razor adds none.
            WarnIfCode(site, content.ToString(), entitiesAreDecoded: true);
        }
    }

    private static bool DecodesEntities(OutputSite site) => site.Chain.Last.Place.IsAttribute;

    private static LiteralSyntax SyntaxAt(OutputSite site) =>
        (site.Chain.ForData.Place == Place.JsonValue ? LiteralSyntax.Json : LiteralSyntax.None)
        | (site.Traits.HasFlag(SiteTraits.InList) ? LiteralSyntax.Items : LiteralSyntax.None)
        | (site.Traits.HasFlag(SiteTraits.LastItem) ? LiteralSyntax.Empty : LiteralSyntax.None)
        | (DecodesEntities(site) ? LiteralSyntax.PlusSign : LiteralSyntax.None);

    /// <summary>Decides about a string that stands where a script has an expression, and warns if it should.</summary>
    /// <returns>The code that it stays, or null if it is to be quoted.</returns>
    private string? AsStockCode(OutputSite site, ReadOnlySpan<char> text)
    {
        if (!IsStockCompatible)
        {
            RemindIfChoiceMatters(site, text);
            return null;
        }

        string? code = LiteralText.AsCode(text, SyntaxAt(site));
        if (code is null && !site.HasWarnedOfCode)
        {
            WarnIfCode(site, text, DecodesEntities(site));
        }

        return code;
    }

    // The compiler does not know types, so only a render can tell that a bare value is a string.
    private void RemindIfChoiceMatters(OutputSite site, ReadOnlySpan<char> text)
    {
        if (StockCompatible is null
            && Options.Reminder is { IsGiven: false } reminder
            && LiteralText.AsCode(text, SyntaxAt(site)) is not null)
        {
            reminder.Give(site.Description.Path);
        }
    }

    private void WarnIfCode(OutputSite site, ReadOnlySpan<char> text, bool entitiesAreDecoded)
    {
        if (CodeLikeText.WouldRun(text, entitiesAreDecoded) && site.TryClaimCodeWarning())
        {
            Options.Warn(site.Description.Diagnostic(
                DiagnosticCodes.CodeWasQuoted,
                "A string was quoted that stock Razor would have written as code. If it is code, write it with "
                + "Html.Raw or TrustedContent.Script. If it is text, put quotes around it."));
        }
    }
}
