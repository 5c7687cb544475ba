using System.Diagnostics;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Razor.TagHelpers;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>The ways to change how views are found, created and run, and how their links are made.</summary>
internal static class ServiceHooks
{
    public static IReadOnlyList<Hook> All { get; } =
    [
        Spied<IRazorViewEngine>("IViewEngine.FindView(context of /Views/Shared/tour.cshtml"),
        Spied<ICompositeViewEngine>("IViewEngine.GetView(/Views/Shared/tour.cshtml, _Row, False)"),
        Spied<IRazorPageActivator>("IRazorPageActivator.Activate(/Views/Shared/_Row.cshtml"),
        Spied<ITagHelperFactory>("ITagHelperFactory.CreateTagHelper(Microsoft.AspNetCore.Mvc.TagHelpers.PartialTagHelper"),
        Spied<ITagHelperActivator>("ITagHelperActivator.Create(Microsoft.AspNetCore.Mvc.TagHelpers.AnchorTagHelper"),
        Spied<IHtmlGenerator>("IHtmlGenerator.GenerateActionLink("),
        Spied<IHttpResponseStreamWriterFactory>("IHttpResponseStreamWriterFactory.CreateWriter("),
        Decorated<IRazorPageFactoryProvider>("page factory", "created /Views/Shared/_Row.cshtml", inner => new NotingPageFactory(inner)),
        Decorated<IRazorPageFactoryProvider>("own pages", "[own page 2]", inner => new OwnPageFactory(inner)),
        Decorated<IHttpResponseStreamWriterFactory>("wrapped writer", "<LI>", inner => new UpperCaseWriterFactory(inner)),
        Decorated<IUrlHelperFactory>("URL helpers", "IUrlHelper.Action(Shop/Details?[id, 2])", inner => new SpyingUrlHelperFactory(inner)),
        Decorated<LinkGenerator>("link generator", "/Shop/Details/1/generated", inner => new SuffixLinkGenerator(inner)),
        Replaced<IRazorViewEngine, DerivedViewEngine>("<li>other 1</li>"),
        Replaced<IRazorPageActivator, DerivedPageActivator>("title: activated"),
        Replaced<IHtmlGenerator, DerivedHtmlGenerator>("rel=\"generated\""),
        Replaced<IModelMetadataProvider, DerivedMetadataProvider>("described as provided"),
        Replaced<IHttpResponseStreamWriterFactory, OwnWriterFactory>("own writer"),
        new("buffer scope", "own scope") { Services = services => services.AddScoped<IViewBufferScope, UnpooledBufferScope>() },
        new("HTML helper", "helper renders _Row") { Services = services => services.AddTransient(typeof(IHtmlHelper<>), typeof(DerivedHtmlHelper<>)) },
        new("HTML helper of one model", "helper renders _Row") { Services = services => services.AddTransient<IHtmlHelper<Shelf>, DerivedHtmlHelper<Shelf>>() },
        new("HTML helper of a partial", "helper is told of /Views/Shared/_Row.cshtml")
        {
            Services = services => services.AddTransient<IHtmlHelper<Item>, DerivedHtmlHelper<Item>>(),
        },
        new("component helper", "component helper runs Basket in /Views/Shared/_Links.cshtml")
        {
            Services = services => Spy.Decorate<IViewComponentHelper>(services, inner => new ForwardingComponentHelper(inner)),
        },
        new("HTML encoder", "href=\"/Shop/&#x44;etails/1\"") { Services = services => services.AddSingleton(EncoderThatEscapes('D')) },
        new("first view engine", "[engine for _Row]") { Services = services => services.Configure<MvcViewOptions>(options => options.ViewEngines.Insert(0, new SecondRowEngine())) },
        new("last view engine", "[engine for _Absent]") { Services = services => services.Configure<MvcViewOptions>(options => options.ViewEngines.Add(new AbsentViewEngine())) },
        new("expander", "<li>themed 2</li>")
        {
            Services = services => services.Configure<RazorViewEngineOptions>(options => options.ViewLocationExpanders.Add(new ThemeExpander())),
        },
        new("languages", "Hallo") { Services = services => services.AddMvc().AddViewLocalization() },
        new("location formats", "<li>themed 1</li>")
        {
            Services = services => services.Configure<RazorViewEngineOptions>(options => options.ViewLocationFormats.Insert(0, "/Themes/{0}.cshtml")),
        },
        new("anchor initializer", "/Shop/Details/1?from=initializer")
        {
            Services = services => services.AddMvc().InitializeTagHelper<AnchorTagHelper>((helper, _) => helper.RouteValues["from"] = "initializer"),
        },
        new("partial initializer", "<li>other 4</li>")
        {
            Services = services => services.AddMvc().InitializeTagHelper<PartialTagHelper>((helper, _) => helper.FallbackName = "_OtherRow"),
        },
        new("initializer of every tag helper", $"initialized {nameof(UrlResolutionTagHelper)}")
        {
            Services = services => services.AddScoped(typeof(ITagHelperInitializer<>), typeof(NotingInitializer<>)),
        },
        new("tag helpers as services", "/Shop/Details/1#own")
        {
            Services = services => services.AddTransient<AnchorTagHelper, OwnAnchorTagHelper>().AddTransient<PartialTagHelper>().AddTransient<UrlResolutionTagHelper>()
                .AddMvc().AddApplicationPart(typeof(AnchorTagHelper).Assembly).AddApplicationPart(typeof(UrlResolutionTagHelper).Assembly).AddTagHelpersAsServices(),
        },
        new("route options", "href=\"/shop/details/1/\"")
        {
            Services = services => services.Configure<RouteOptions>(options => (options.LowercaseUrls, options.AppendTrailingSlash) = (true, true)),
        },
        new("routing without endpoints", "href=\"/Shop/Details/1.html\"")
        {
            Services = services => services.Configure<MvcOptions>(options => options.EnableEndpointRouting = false),
            Routes = application => application.UseMvc(routes => routes
                .MapRoute("details", "Shop/Details/{id}.html", new { controller = "Shop", action = "Details" })
                .MapRoute("areas", "{area:exists}/{controller}/{action}/{id?}")
                .MapRoute("default", "{controller}/{action}/{id?}")),
        },
        new("asset fingerprints", "src=\"/logo.f1n93r.png\"")
        {
            Routes = application => Hook.MapRoutes(application.UseRouting(), new ResourceAssetCollection([new("logo.f1n93r.png", [new("label", "logo.png")])])),
        },
        new("path base of each request", "src=\"/K&#xF6;ln&amp;3/logo.png\"")
        {
            Middleware = application => application.Use((context, next) =>
            {
                context.Request.PathBase = $"/Köln&{context.Request.Query["value"].ToString().Length}";
                return next(context);
            }),
        },
        new("URL helper of the request", "IUrlHelper.Content(~/logo.png)")
        {
            // MVC's own factory looks here before it makes a helper.
            Services = services => services.Configure<MvcOptions>(options => options.Filters.Add(new ResultFilter((context, next) =>
            {
                var factory = context.HttpContext.RequestServices.GetRequiredService<IUrlHelperFactory>();
                context.HttpContext.Items[typeof(IUrlHelper)] = Spy.On(factory.GetUrlHelper(context));
                return next();
            }))),
        },
        new("services of a tenant", "ITagHelperFactory.CreateTagHelper(")
        {
            Middleware = application => application.UseWhen(IsSecondOfVisit, tenant => tenant.Use((context, next) =>
            {
                context.RequestServices = new TenantServices(context.RequestServices);
                return next(context);
            })),
        },
        new("diagnostic listener", "BeforeViewPage of /Views/Shared/_Row.cshtml")
        {
            Middleware = application => application.Services.GetRequiredService<DiagnosticListener>().Subscribe(new ViewEventObserver(), ViewEventObserver.Wants),
        },
        new("late diagnostic listener", "BeforeViewPage of /Views/Shared/_Row.cshtml")
        {
            Middleware = application => application.UseWhen(IsSecondOfVisit, observed => observed.Use(async (context, next) =>
            {
                using var subscription = application.Services.GetRequiredService<DiagnosticListener>().Subscribe(new ViewEventObserver(), ViewEventObserver.Wants);
                await next(context);
            })),
        },
    ];

    // What was learnt in the first request must not be taken for granted in the second, nor the other way round.
    private static bool IsSecondOfVisit(HttpContext context) => context.Request.Query["value"] == PipelineSite.SecondValue;

    private static Hook Spied<T>(string mark) => Decorated<T>($"decorated {typeof(T).Name}", mark, Spy.On);

    private static Hook Decorated<T>(string name, string mark, Func<T, T> wrap) => new(name, mark) { Services = services => Spy.Decorate(services, wrap) };

    private static Hook Replaced<TService, TReplacement>(string mark)
        where TService : class
        where TReplacement : class, TService =>
        new($"replaced {typeof(TService).Name}", mark) { Services = services => services.AddSingleton<TService, TReplacement>() };

    private static HtmlEncoder EncoderThatEscapes(char letter)
    {
        var settings = new TextEncoderSettings(UnicodeRanges.All);
        settings.ForbidCharacter(letter);
        return HtmlEncoder.Create(settings);
    }
}
