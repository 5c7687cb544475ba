using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace ViewEngine.AspNetCore;

/// <summary>
/// How an application's views and templates render. <see cref="BlockedValues"/>, <see cref="AllowedHosts"/>,
/// <see cref="StockCompatible"/>, <see cref="DefuseInterpolation"/>, <see cref="BaseUrl"/> and
/// <see cref="FallBackOutsideArea"/> are also read from the configuration section <c>ViewEngine</c>.
/// </summary>
public sealed class ViewEngineOptions
{
    /// <inheritdoc cref="EscapingOptions.BlockedValues" />
    public BlockedValueAction BlockedValues { get; set; }

    /// <inheritdoc cref="EscapingOptions.AllowedHosts" />
    public IList<string> AllowedHosts { get; } = [];

    /// <summary>
    /// Set it to true for views that were written for stock Razor; <see cref="EscapingOptions.StockCompatible"/> says
    /// what it does. Null is as false, but with one warning if a script depends on the choice.
    /// </summary>
    public bool? StockCompatible { get; set; }

    /// <inheritdoc cref="EscapingOptions.DefuseInterpolation" />
    public InterpolatingFramework? DefuseInterpolation { get; set; }

    /// <inheritdoc cref="EscapingOptions.Rules" />
    public IReadOnlyList<Policy.Rule> Rules { get; set; } = [];

    /// <inheritdoc cref="EscapingOptions.JsonOptions" />
    public JsonSerializerOptions? JsonOptions { get; set; }

    /// <summary>
    /// Gives the request's Content-Security-Policy nonce, or null. It is asked for each of the author's script and
    /// style elements, and must give the value that the response's header names.
    /// </summary>
    public Func<HttpContext, string?>? Nonce { get; set; }

    /// <summary>
    /// Whether a view that its area lacks may be the controller's view outside the area. The default is true.
    /// </summary>
    public bool FallBackOutsideArea { get; set; } = true;

    /// <summary>
    /// Whether a view that its area lacks is the area's scaffold rather than the controller's view outside the area.
    /// </summary>
    public bool PreferAreaScaffolds { get; set; }

    /// <summary>The scheme, host and path base of the links in views that <see cref="ViewRenderer"/> renders.</summary>
    public Uri BaseUrl { get; set; } = new("http://localhost/");
}
