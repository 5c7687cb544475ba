using Microsoft.AspNetCore.Mvc.Razor.TagHelpers;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Razor.TagHelpers;
using ViewEngine.AspNetCore.Shortcuts;

namespace ViewEngine.AspNetCore.CompilerServices;

// Generated code tries these for MVC's own tag helpers, and where one returns null it goes on as stock Razor's does.
public sealed partial class ViewOutput
{
    private TagHelperMaker? TagHelpers =>
        _chunks is null ? null : _workspace!.TagHelpersFor(page.ViewContext.HttpContext.RequestServices);

    /// <summary>Makes the tag helper of <c>&lt;a asp-action&gt;</c>.</summary>
    public AnchorTagHelper? TryCreateAnchorTagHelper() => TagHelpers?.TryMakeAnchor(page.ViewContext);

    /// <summary>Makes the tag helper of <c>src="~/…"</c>.</summary>
    public UrlResolutionTagHelper? TryCreateUrlResolutionTagHelper() =>
        TagHelpers?.TryMakeUrlResolution(page.ViewContext);

    /// <summary>Starts a <c>&lt;partial&gt;</c> that has no other tag helper.</summary>
    /// <returns>Its tag helper. Set the properties, write what it renders, and then end it.</returns>
    public PartialTagHelper? TryBeginPartial() => TagHelpers?.TryMakePartial(page.ViewContext);

    /// <summary>Renders the partial.</summary>
    /// <param name="helper">What <see cref="TryBeginPartial"/> returned.</param>
    /// <param name="hasModel">Whether the element has a <c>model</c> attribute.</param>
    public ValueTask<TagHelperOutput> RunPartialAsync(PartialTagHelper helper, bool hasModel)
    {
        ArgumentNullException.ThrowIfNull(helper);
        return ((PartialRunner)helper).RunAsync(page, hasModel);
    }

    /// <summary>Ends what <see cref="TryBeginPartial"/> began.</summary>
    public static void EndPartial(PartialTagHelper helper)
    {
        ArgumentNullException.ThrowIfNull(helper);
        ((PartialRunner)helper).End();
    }
}
