using System.Runtime.ExceptionServices;
using Microsoft.AspNetCore.Mvc.Razor;
using ViewEngine.AspNetCore.Buffering;
using ViewEngine.Escaping;
using ViewEngine.Writing;

namespace ViewEngine.AspNetCore.Views;

/// <summary>
/// Connects a <see cref="SiteWriter"/> to a view's current writer. Each thread keeps one, since its scratch space is
/// large.
/// </summary>
internal sealed class ViewAppender : EncodedAppender
{
    [ThreadStatic]
    private static ViewAppender? _spare;

    private RazorPageBase? _page;

    private ViewAppender() => Writer = new(this);

    public SiteWriter Writer { get; }

    /// <summary>The last text of the page, or "" if that is not known. MVC's writers cannot be asked.</summary>
    public string LastText { get; set; } = "";

    /// <summary>Where the page's writes go, unless it writes strings.</summary>
    public ChunkWriter? Chunks { get; set; }

    internal override bool MayEndInBrace => BraceSpelling.MayEndInBrace(LastText);

    public static ViewAppender Rent(RazorPageBase page, EscapingOptions options)
    {
        var appender = _spare ?? new();
        _spare = null;
        appender._page = page;
        appender.Writer.ChainWriter.Options = options;
        appender.Writer.ChainWriter.StockCompatible = options.StockCompatible;
        appender.Writer.ChainWriter.Framework = options.DefuseInterpolation ?? InterpolatingFramework.None;
        return appender;
    }

    /// <summary>Gives it back, unless a later write needs its held pieces or its failure.</summary>
    public bool TryReturn()
    {
        if (Writer.ChainWriter.Held.IsOpen || Writer.ChainWriter.Failure is not null)
        {
            return false;
        }

        Flush();
        Writer.Reset();
        _page = null;
        Chunks = null;
        LastText = "";
        _spare = this;
        return true;
    }

    /// <summary>A view may catch the failure, but what it writes next would be in an unknown context.</summary>
    public void ThrowIfFailed()
    {
        if (Writer.ChainWriter.Failure is { } failure)
        {
            ExceptionDispatchInfo.Throw(failure);
        }
    }

    // A base page may override WriteLiteral to see all of the author's text.
    internal override void AppendTemplateText(ReadOnlySpan<char> text)
    {
        Flush();
        if (!text.IsEmpty && Chunks?.TryWrite(_page!.ViewContext.Writer, text) != true)
        {
            LastText = text.ToString();
            _page!.WriteLiteral(LastText);
        }
    }

    protected override void Write(ReadOnlySpan<char> text, EncodingState state)
    {
        if (!text.IsEmpty && Chunks?.TryWrite(_page!.ViewContext.Writer, text) != true)
        {
            LastText = text.ToString();
            _page!.Output.Write(LastText);
        }
    }
}
