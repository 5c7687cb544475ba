using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Mvc;

namespace ViewEngine.Generator;

/// <summary>
/// A view as the SDK's Razor is shown it: under its own path, also where the build had to give the compiler a copy of
/// it, and with its <see cref="LeadingEscapes"/> hidden.
/// </summary>
internal sealed class ViewText(RazorFile view, SourceText? edited = null) : AdditionalText
{
    private readonly LeadingEscapes _escapes = new(view.Source);

    public RazorFile View => view;

    public override string Path => view.Source.Path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => edited ?? view.Text;

    /// <summary>The text to show Razor instead, or this one if Razor has read it rightly.</summary>
    public ViewText Mend(StockViews stock)
    {
        if (!view.Source.Text.Contains("@@") || !stock.Code.TryGetValue(Path, out var code))
        {
            return this;
        }

        return _escapes.Hide(GetText().ToString(), code.ToString()) is { } text
            ? new(view, SourceText.From(text, view.Text.Encoding, view.Text.ChecksumAlgorithm))
            : this;
    }

    /// <summary>The code with the author's text, and the checksum by which a debugger knows the real file.</summary>
    public SourceText Restore(SourceText code) => edited is null
        ? code
        : SourceText.From(
            _escapes.Restore(code.ToString()).Replace(ChecksumOf(edited), ChecksumOf(view.Text)),
            code.Encoding);

    private static string ChecksumOf(SourceText text) =>
        BitConverter.ToString([.. text.GetChecksum()]).Replace("-", "").ToLowerInvariant();
}
