using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;
using ViewEngine.AspNetCore.Buffering;
using ViewEngine.AspNetCore.Views;
using ViewEngine.CompilerServices;
using ViewEngine.Writing;

namespace ViewEngine.AspNetCore.CompilerServices;

// Each Value writes a value and then its site's FollowedBy. Most are a string or a number that can go straight into a
// chunk. They are not inlined, since a view has many calls and is quicker with its own short ones inlined.
public sealed partial class ViewOutput
{
    /// <summary>Writes a string.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Value(OutputSite site, string? value)
    {
        if (ChunksFor(site) is { } chunks
            && site.TableFor(value, chunks.Rules, chunks.IsStockCompatible) is { } table
            && chunks.TryWrite(page.ViewContext.Writer, value, table, site.Following))
        {
            CountText();
            return;
        }

        WriteString(site, value);
        WriteFollowing(site);
    }

    /// <summary>Writes characters.</summary>
    public void Value(OutputSite site, ReadOnlySpan<char> value) => Value(site, value.ToString());

    /// <summary>Writes a value without boxing it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Value<T>(OutputSite site, T value)
    {
        if (!typeof(T).IsValueType)
        {
            Value(site, (object?)value);
        }
        else if (ChunksFor(site) is { } chunks
            && PlainNumbers.TrySplit(value, site, chunks.Rules, out var number)
            && chunks.TryWrite(page.ViewContext.Writer, number, site.Following))
        {
            CountText();
        }
        else
        {
            WriteStruct(site, value);
            WriteFollowing(site);
        }
    }

    /// <summary>Writes a nullable value without boxing it.</summary>
    public void Value<T>(OutputSite site, T? value)
        where T : struct
    {
        if (value is { } present)
        {
            Value(site, present);
        }
        else
        {
            Value(site, (string?)null);
        }
    }

    /// <summary>Writes a value by its type at run time.</summary>
    public void Value(OutputSite site, object? value)
    {
        if (value is string text && !LeavesToPage(site))
        {
            Value(site, text);
            return;
        }

        WriteObject(site, value);
        WriteFollowing(site);
    }

    /// <returns>Null if the view writes strings, has failed, or leaves this value to an encoder of MVC's.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ChunkWriter? ChunksFor(OutputSite site) =>
        _appender is null && _chunks is { } chunks
        && !(site.IsInElementText && (UsesPageEncoder || page.HtmlEncoder != chunks.UsualEncoder))
            ? chunks
            : null;

    private void WriteFollowing(OutputSite site)
    {
        if (site.FollowedBy is not "" and var text)
        {
            Text(text);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteString(OutputSite site, string? value)
    {
        if (Policy.Defuses && value.AsSpan().Contains('{'))
        {
            WriteWithBraces(site, value);
        }
        else if (LeavesToPage(site))
        {
            MarkValues();
            if (PassRules(site, value))
            {
                page.Write(value);
            }
        }
        else if (site.TableFor(value, Policy.Escaping.OwnRules, Policy.Escaping.StockCompatible == true) is { } table)
        {
            MarkValues().Write(table.Escape(value ?? ""));
        }
        else
        {
            Write(site, value);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteStruct<T>(OutputSite site, T value)
    {
        if (LeavesToPage(site) || value is IHtmlContent)
        {
            WriteObject(site, value);
        }
        else if (PlainNumbers.TrySplit(value, site, Policy.Escaping.OwnRules, out var number))
        {
            MarkValues().Write(number.ToString());
        }
        else
        {
            Write(site, value);
        }
    }

    private void WriteObject(OutputSite site, object? value)
    {
        switch (value)
        {
            case var _ when LeavesToPage(site):
                WriteByPage(site, value);
                break;
            case TagHelperOutput element when IsUnchangedAt(site, element) && CanJoin(element):
                _workspace!.Builder.Move(element, page.ViewContext.Writer, Policy.KeepsPaths);
                break;
            case IHtmlContent content when IsUnchangedAt(site, content) && HelperContent.NeedsJudging(content):
                WriteHelperContent(site, content);
                break;
            case IHtmlContent content when IsUnchangedAt(site, content):
                // MVC moves its buffers here without a copy, and any mark for values goes with them.
                page.Write(Defused(content));
                break;
            case IHtmlContent content:
                WriteContent(site, Read(site, content));
                break;
            default:
                Write(site, value);
                break;
        }
    }

    // In element text all HTML passes as it is, unless a rule wants to see what is raw.
    private bool IsUnchangedAt(OutputSite site, IHtmlContent content) =>
        site.Chain == StartSites.Html.Chain
        && site.WhenEmpty is null
        && (content is not HtmlString || Policy.Escaping.OwnRules is null);

    private bool CanJoin(TagHelperOutput element) =>
        _chunks is not null
        && !_workspace!.Builder.IsBusy
        && element.GetType() == typeof(TagHelperOutput)
        && page.ViewContext.Writer.GetType() == MvcBuffers.Writer;
}
