using ViewEngine.Compiler.Contexts.Html;

namespace ViewEngine.Compiler.Contexts.Url;

/// <summary>
/// Finds the links that have <c>download</c>. It may follow the <c>href</c>, and only in some branches, so one pass
/// learns that a branch has it and the next whether another lacks it.
/// </summary>
internal static class Downloads
{
    // Added to a tag's identity, these name its two facts. No language nests so deep that they name another construct.
    private const int InSomeBranch = 64;
    private const int NotInEveryBranch = 128;

    /// <summary>Whether the element is a link of HTML's, which <c>download</c> turns into a file.</summary>
    public static bool AppliesTo(Tag tag) =>
        tag is { Name: "a" or "area", IsEnd: false }
        && ForeignScope.VocabularyOf(tag.Scope) is not (Vocabulary.Svg or Vocabulary.Math);

    /// <summary>
    /// Whether facts can be learnt of a tag that begins here. A script's string is read several times and in parts, so
    /// there only a <c>download</c> before the <c>href</c> counts.
    /// </summary>
    public static bool CanLearn(Tag tag, Reader reader) => AppliesTo(tag) && reader is { Depth: 0, Position: > 0 };

    /// <summary>At the end of a start tag, tells the next pass what it had.</summary>
    public static void Learn(Tag tag, Reader reader)
    {
        if (tag.Identity == 0)
        {
            return;
        }

        if (tag.HasDownload)
        {
            reader.Learn(tag.Identity + InSomeBranch);
        }

        // The tag that a tag helper is taken to write has a 'download' after its URL only if that may be left out.
        if ((!tag.HasDownload || reader.IsVirtualText) && reader.Knows(tag.Identity + InSomeBranch))
        {
            reader.Learn(tag.Identity + NotInEveryBranch);
        }
    }

    /// <summary>What a link's URL in the given attribute is for.</summary>
    public static UrlUse UseOf(Tag tag, string attribute, Reader reader) => tag switch
    {
        _ when attribute != "href" => UrlUse.Link,
        { HasDownload: true } => UrlUse.Download,
        _ when tag.Identity == 0 || !reader.Knows(tag.Identity + InSomeBranch) => UrlUse.Link,
        _ => reader.Knows(tag.Identity + NotInEveryBranch) ? UrlUse.PossibleDownload : UrlUse.Download,
    };
}
