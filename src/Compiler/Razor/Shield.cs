using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis.CSharp;

namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Makes Razor 6 read a template as the Razor compiler in the SDK does. Razor 6 ends the raw string <c>"""a"b"""</c> at
/// the wrong quote, so it is shown <c>▯▯▯a▯b▯▯▯</c>, where ▯ is one of the <see cref="StandIns"/>. The author's text
/// and its locations are then put back into the tree.
/// </summary>
/// <param name="sources">The template and its imports.</param>
/// <param name="options">The options, whose symbols decide which branch of an <c>#if</c> is read.</param>
internal sealed class Shield(IEnumerable<TemplateSource> sources, CompilerOptions options)
{
    private readonly StandIns _standIns = new([.. sources]);

    /// <summary>How the template's C# is read, here and once it is generated.</summary>
    public CSharpParseOptions ParseOptions { get; } =
        new(LanguageVersion.Preview, preprocessorSymbols: options.PreprocessorSymbols);

    /// <summary>Gives the syntax tree of a text.</summary>
    public Func<TemplateSource, RazorSyntaxTree> ParseSyntax { get; init; } = RazorParser.ParseSyntax;

    /// <summary>Gives the author's text for any that Razor made of what it was shown.</summary>
    public string Restore(string text) => _standIns.Restore(text);

    /// <summary>Parses a template with all hidden that Razor 6 would misread.</summary>
    /// <param name="template">The template.</param>
    /// <param name="parse">
    /// The back end's parser, up to the intermediate tree. It gets the text and, if that has been parsed already, the
    /// syntax tree. It may be called twice, and the result is its last.
    /// </param>
    public DocumentIntermediateNode Parse(
        TemplateSource template,
        Func<TemplateSource, RazorSyntaxTree?, DocumentIntermediateNode> parse)
    {
        var search = new MisreadingSearch(template, options.Kind, _standIns, ParseOptions, ParseSyntax);
        var (shown, tree, syntax) = search.Run();
        var document = parse(KindShield.Hide(shown.Source, options.Kind, _standIns), tree);
        UnwantedEndTags.Remove(document, syntax);
        new TreeRestorer(template, shown, _standIns).Restore(document);
        if (!shown.HasMoved)
        {
            return document;
        }

        // Razor's later phases look locations up in the text that it parsed last, so that must be the author's.
        var result = parse(template, null);
        result.Children.Clear();
        result.Children.AddRange(document.Children);
        result.Diagnostics.Clear();
        result.Diagnostics.AddRange(document.Diagnostics);
        return result;
    }
}
