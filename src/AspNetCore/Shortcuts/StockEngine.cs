using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc.Diagnostics;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.RazorPages.Infrastructure;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using ViewEngine.AspNetCore.Views;
using static ViewEngine.AspNetCore.Shortcuts.StockServices;

namespace ViewEngine.AspNetCore.Shortcuts;

/// <summary>MVC's Razor view engine and its parts, where all are MVC's own and there is no other engine.</summary>
internal sealed record StockEngine(
    RazorViewEngine Razor,
    IRazorPageActivator Activator,
    HtmlEncoder Encoder,
    DiagnosticListener Listener,
    RazorViewEngineOptions Options)
{
    private static readonly ConditionalWeakTable<ICompositeViewEngine, StockEngine?> Known = [];

    /// <summary>Whether a listener wants to hear of each view, as a profiler does.</summary>
    public bool IsWatched => Listener.IsEnabled()
        && (Listener.IsEnabled(BeforeViewPageEventData.EventName)
            || Listener.IsEnabled(AfterViewPageEventData.EventName));

    /// <summary>Whether a lookup depends only on the name, the caller, the route and the culture.</summary>
    public bool HasKnownExpanders => Options.ViewLocationExpanders.All(expander =>
        expander is AreaViewLocations
        || expander.GetType() == typeof(PageViewLocationExpander)
        || expander.GetType() == typeof(LanguageViewLocationExpander));

    public static StockEngine? Of(ICompositeViewEngine engines) => Known.GetValue(engines, Examine);

    public RazorView ViewOf(IRazorPage page) => new(Razor, Activator, viewStartPages: [], page, Encoder, Listener);

    private static StockEngine? Examine(ICompositeViewEngine engines)
    {
        if (Exactly<CompositeViewEngine>(engines)?.ViewEngines is not [var only]
            || Exactly<RazorViewEngine>(only) is not { } razor)
        {
            return null;
        }

        return IsInternal(Part<IRazorPageFactoryProvider>(), "DefaultRazorPageFactoryProvider")
            && Exactly<RazorPageActivator>(Part<IRazorPageActivator>()) is { } activator
            && Part<HtmlEncoder>() is { } encoder
            && Part<DiagnosticListener>() is { } listener
            && Part<RazorViewEngineOptions>() is { } options
                ? new(razor, activator, encoder, listener, options)
                : null;

        T? Part<T>()
            where T : class => PartOf<RazorViewEngine, T>(razor);
    }
}
