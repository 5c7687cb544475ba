using Microsoft.AspNetCore.Html;
using ViewEngine.Writing;

namespace ViewEngine.AspNetCore.Views;

/// <summary>Lets the runtime call <see cref="IHtmlContent"/>, which it cannot reference.</summary>
internal static class HtmlSources
{
    /// <inheritdoc cref="FindHtmlSource" />
    public static HtmlSource? Find(object value) => value is IHtmlContent content ? content.WriteTo : null;
}
