using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Html;
using ViewEngine.AspNetCore.Buffering;
using ViewEngine.AspNetCore.Views;
using ViewEngine.CompilerServices;
using ViewEngine.Policy;
using ViewEngine.Writing;

namespace ViewEngine.AspNetCore.CompilerServices;

// A function with markup is compiled for element text, but C# can run it from anywhere. So generated code records
// where the output stands, and each such function looks that up when it begins.
public sealed partial class ViewOutput
{
    private OpenConstruct? _open;

    /// <inheritdoc cref="TemplateOutput.UnseenEncoders" />
    public string? UnseenEncoders
    {
        get => _open is { } open && open.Writer == page.ViewContext.Writer ? open.Encoders : null;

        // This runs around each value in a tag, where storing a reference costs more than comparing it.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            var open = _open ?? FindOpen();
            open.Encoders = value;
            if (value is not null && open.Writer != page.ViewContext.Writer)
            {
                open.Writer = page.ViewContext.Writer;
            }
        }
    }

    /// <summary>Lets this view's functions see where its layouts stand, which may be given them to call.</summary>
    public void ShareFunctions() => _open = OpenConstruct.Share(page.ViewContext);

    /// <summary>Starts a function with markup. Its output is captured if it needs encoders here.</summary>
    /// <param name="function">Its location for messages, or null for the page's <c>Write</c>.</param>
    public FunctionEntry BeginFunction(OutputSite? function)
    {
        _open = OpenConstruct.FindShared(page.ViewContext) ?? _open;
        bool isCaptured = UnseenEncoders is not null;
        var entry = BeginBuffer() with
        {
            Function = function ?? StartSites.Html,
            IsCaptured = isCaptured,
            HasOwnBuffer = false,
        };
        if (isCaptured)
        {
            BeginCapture();
        }

        return entry;
    }

    /// <summary>Starts a function that MVC gives a writer of its own, such as the body of a tag helper.</summary>
    public FunctionEntry BeginBuffer()
    {
        BeginRunning();
        _open ??= OpenConstruct.FindShared(page.ViewContext);
        var (encoders, writer) = (_open?.Encoders, _open?.Writer);
        _open?.Encoders = null;
        return new() { Function = StartSites.Html, HasOwnBuffer = true, Encoders = encoders, Writer = writer };
    }

    /// <inheritdoc cref="TemplateOutput.EndFunction" />
    public void EndFunction(ref FunctionEntry entry)
    {
        var ended = entry;
        entry = default;
        if (ended.Function is not { } function)
        {
            return;
        }

        EndRunning();
        bool isUnfinished = _open?.Encoders is not null && !ended.HasOwnBuffer;
        _open?.Encoders = ended.Encoders;
        _open?.Writer = ended.Writer;
        var captured = ended.IsCaptured ? EndCapture() : null;
        if (isUnfinished)
        {
            // It is not thrown, since it would replace the exception that may be on its way.
            KeepFromSending(UnseenOutput.Unfinished(LocationOf(function)));
        }
        else if (captured is not null)
        {
            WriteUnseen(LocationOf(function), ended.Encoders!, captured);
        }
    }

    /// <inheritdoc cref="TemplateOutput.ExpectText" />
    public void ExpectText(OutputSite function)
    {
        if (UnseenEncoders is not null)
        {
            ThrowMisplaced(function.Description);
        }
    }

    /// <summary>Returns the helper or page whose method is about to write a partial or section here.</summary>
    /// <exception cref="TemplateException">The output is not in element text, and is not being captured.</exception>
    public T InText<T>(T writer, OutputSite site)
    {
        ExpectText(site);
        return writer;
    }

    private OpenConstruct FindOpen() => _open = OpenConstruct.FindShared(page.ViewContext) ?? new();

    private SiteDescription LocationOf(OutputSite function) =>
        function.Description.HasLocation ? function.Description : function.Description with { Path = page.Path };

    private void WriteUnseen(SiteDescription function, string encoders, IHtmlContent captured)
    {
        var site = UnseenOutput.SiteFor(function, encoders);
        var content = Read(site ?? StartSites.Html, captured);
        if (content is { Kind: ValueKind.HelperHtml, Text: "" })
        {
            return;
        }

        if (site is null)
        {
            ThrowMisplaced(function);
        }

        WriteContent(site, content);
    }

    [DoesNotReturn]
    private void ThrowMisplaced(SiteDescription function)
    {
        var failure = UnseenOutput.Misplaced(function);
        KeepFromSending(failure);
        throw failure;
    }

    /// <summary>Fails the page when MVC writes it out, even if the view has caught the exception.</summary>
    private void KeepFromSending(Exception failure)
    {
        if (page.Output.GetType() != MvcBuffers.Writer)
        {
            throw failure;
        }

        page.Output.Write(new FailingContent(failure));
    }
}
