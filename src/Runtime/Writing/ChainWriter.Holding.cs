using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Policy;

namespace ViewEngine.Writing;

// In href="@(a)script:@b" no piece is harmful alone, so the pieces are held until the last is known.
internal sealed partial class ChainWriter : IUrlPolicy
{
    /// <summary>The URL or name that waits for its end. A capture sets it aside, to hold URLs of its own.</summary>
    public HeldPieces Held { get; set; } = new();

    /// <summary>Judges the held pieces and writes them.</summary>
    /// <param name="tail">The author's text that ends them, which the caller writes.</param>
    public void Release(string tail)
    {
        var held = Held;
        try
        {
            held.AddAuthored(source: "", seen: tail);
            WriteHeld(held, held.FirstSite?.Chain.Assembler?.Assemble(held.Text, this));
        }
        catch (TemplateException exception)
        {
            Failure = exception;
            throw;
        }
        finally
        {
            held.Clear();
        }
    }

    string? IUrlPolicy.ReasonAgainst(ReadOnlySpan<char> url, UrlUse use, bool choosesCodeOrigin)
    {
        var subject = new RuleSubject(Held.FirstSite!.Description, Options, ValueTrust.None)
        {
            Url = url,
            LinkUse = use,
            ChoosesCodeOrigin = choosesCodeOrigin,
        };
        return subject.Judge();
    }

    private void ReleaseIfWhole(OutputSite site)
    {
        if (site.After is { } after)
        {
            Release(after);
        }
    }

    private void WriteHeld(HeldPieces held, Blocking? blocking)
    {
        int firstBlocked = blocking?.FirstPiece ?? int.MaxValue;
        string? replacement = null;
        if (blocking is { } found)
        {
            Report(held.SiteOf(found.Cause) ?? held.FirstSite!, found.Reason);
            replacement = ReplacesBlockedValues ? found.Replacement : null;
        }

        for (int index = 0; index < held.Text.Count; index++)
        {
            var output = held.Text.OutputOf(index);
            if (held.SiteOf(index) is not { } site)
            {
                appender.AppendTemplateText(output);
            }
            else if (!held.Text.IsValue(index))
            {
                appender.AppendEncoded(output, appender.Background);
            }
            else if (index < firstBlocked)
            {
                EncodeForContainers(site, output);
            }
            else if (replacement is null)
            {
                WriteAsStockRazor(site, output);
            }
            else
            {
                // The first value gives way to the replacement, and the others go with it.
                EncodeForContainers(site, replacement);
                replacement = "";
            }
        }

        // Trusted text may end in half a surrogate pair, which the author's next text must not overtake.
        appender.Flush();
    }
}
