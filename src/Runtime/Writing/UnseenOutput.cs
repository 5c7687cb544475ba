using ViewEngine.CompilerServices;
using ViewEngine.Policy;
using ViewEngine.Shared;

namespace ViewEngine.Writing;

/// <summary>
/// Output that the compiler did not see coming, such as that of a function which a lazy sequence calls. It was encoded
/// for element text, and may arrive in the middle of a tag or script.
/// </summary>
internal static class UnseenOutput
{
    public static Exception Misplaced(SiteDescription function) => function.Error(
        DiagnosticCodes.MarkupCallOutOfPlace,
        "This writes in the middle of a tag, URL, script or other construct, called by code that the compiler cannot "
        + "follow, such as a lazy sequence, a delegate or a 'finally'. Make the call a statement of its own there, "
        + "or run it before that construct begins, for example with ToList().");

    public static Exception Unfinished(SiteDescription function) => function.Error(
        DiagnosticCodes.MarkupCallOutOfPlace,
        "This left a tag, script or other construct open, at an exception or a 'yield', and the page went on. "
        + "Catch the exception in this template, or close the construct before the 'yield'.");

    /// <summary>The site for a function's output, or null if none can be written with these encoders.</summary>
    public static OutputSite? SiteFor(SiteDescription function, string encoders) =>
        encoders == nameof(EncoderId.Nowhere) ? null : new(function.Path, function.Line, function.Column, encoders);
}
