using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.AspNetCore.Views;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Policy;

namespace ViewEngine.AspNetCore.CompilerServices;

// In element text MVC's own way of writing is safe, so there the application's Write methods and encoders apply.
public sealed partial class ViewOutput
{
    private enum Collected
    {
        Nothing,

        /// <summary>A helper's content, whose URLs are to be judged.</summary>
        Helper,

        /// <summary>Other content, whose encoded text is to be defused.</summary>
        Content,

        /// <summary>A value, all of which is to be defused.</summary>
        Value,
    }

    /// <summary>Whether the view or one of its base classes overrides or overloads <c>Write</c>.</summary>
    public bool PageHasWrite => _overrides.HasWrite;

    /// <summary>The page's encoder where no tag helper has asked for its own.</summary>
    private HtmlEncoder UsualEncoder =>
        Policy.Encoder
        ?? page.ViewContext.HttpContext.RequestServices?.GetService<HtmlEncoder>()
        ?? HtmlEncoder.Default;

    /// <summary>Prepares for the page's own <c>Write</c> of a value in element text.</summary>
    /// <returns>
    /// Whether to call it, and then <see cref="EndPageWrite"/>. If not, the value has been written or blocked.
    /// </returns>
    public bool BeginPageWrite(OutputSite site, object? value)
    {
        if (value is TrustedContent { Kind: ValueKind.TrustedHtml } or ViewEngine.Views.IHtmlContent or IEncodedContent)
        {
            // MVC does not know these types, and would write them as text.
            Write(site, value);
            return false;
        }

        if (value is not IHtmlContent)
        {
            MarkValues();
        }

        if (!PassRules(site, value))
        {
            return false;
        }

        // The page gets the helper's content itself, and what it makes of that is judged.
        var collected = value switch
        {
            IHtmlContent content when HelperContent.NeedsJudging(content) => Collected.Helper,
            IHtmlContent content => NeedsDefusing(content) ? Collected.Content : Collected.Nothing,
            _ => Policy.Defuses ? Collected.Value : Collected.Nothing,
        };
        Pending.PageWrites.Push((site, collected));
        if (collected != Collected.Nothing)
        {
            page.StartTagHelperWritingScope(null!);
        }

        return true;
    }

    /// <summary>Ends what <see cref="BeginPageWrite"/> began.</summary>
    public void EndPageWrite()
    {
        var (site, collected) = Pending.PageWrites.Pop();
        switch (collected)
        {
            case Collected.Helper:
                WriteHelperContent(site, page.EndTagHelperWritingScope());
                break;
            case Collected.Content:
                WriteOwnContent(Defused(page.EndTagHelperWritingScope()));
                break;
            case Collected.Value:
                var value = page.EndTagHelperWritingScope();
                WriteOwnContent(DefusedContent.OfValue(value, Policy.Framework, UsualEncoder));
                break;
        }
    }

    private bool LeavesToPage(OutputSite site) =>
        site.IsInElementText && (PageHasWrite || UsesPageEncoder || page.HtmlEncoder != UsualEncoder);

    private void WriteByPage(OutputSite site, object? value)
    {
        if (!BeginPageWrite(site, value))
        {
            return;
        }

        try
        {
            page.Write(value);
        }
        finally
        {
            EndPageWrite();
        }
    }

    /// <summary>Takes a value for the page past the application's rules.</summary>
    /// <returns>Whether it is to be written.</returns>
    private bool PassRules(OutputSite site, object? value)
    {
        if (Policy.Escaping.OwnRules is null || value is IHtmlContent and not HtmlString)
        {
            return true;
        }

        bool passes = value is HtmlString raw
            ? Writer.ChainWriter.PassRules(site, ValueTrust.Raw, raw.Value)
            : Writer.ChainWriter.PassRules(site, ValueTrust.None, text: default);
        EndWrite();
        return passes;
    }
}
