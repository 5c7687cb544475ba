using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace ViewEngine.Benchmarks.Engines;

/// <summary>The same views through MVC, with view lookup and a request scope.</summary>
internal static class MvcPages
{
    private static readonly Dictionary<string, object> Models = new()
    {
        ["Table"] = Contenders.Table,
        ["Catalogue"] = Contenders.Catalogue,
        ["Orders"] = Contenders.Orders,
        ["Guide"] = Contenders.Guide,
    };

    public static Dictionary<string, Render> Create(bool withViewEngine)
    {
        var services = CreateBuilder(withViewEngine).Build().Services;
        return Models.ToDictionary(page => page.Key, page => (Render)(output => RenderAsync(services, page.Key, page.Value, output)));
    }

    public static WebApplicationBuilder CreateBuilder(bool withViewEngine)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.Services.AddSingleton(Contenders.Encoder);
        builder.Services.AddControllersWithViews().AddRazorOptions(options =>
        {
            options.ViewLocationFormats.Insert(0, "/Views/{0}.cshtml");
            options.ViewLocationFormats.Insert(0, "/{1}/{0}.cshtml");
        }).ConfigureApplicationPartManager(parts =>
        {
            parts.ApplicationParts.Clear();
            parts.ApplicationParts.Add(new AssemblyPart(typeof(ShopController).Assembly));
            parts.ApplicationParts.Add(new CompiledRazorAssemblyPart(withViewEngine ? typeof(Data).Assembly : typeof(Peers.Slices.Table).Assembly));
        });
        if (withViewEngine)
        {
            builder.Services.AddViewEngine();
        }

        return builder;
    }

    private static async ValueTask RenderAsync(IServiceProvider services, string name, object model, Sink output)
    {
        using var scope = services.CreateScope();
        var request = new DefaultHttpContext { RequestServices = scope.ServiceProvider, Response = { Body = output.AsStream() } };
        var action = new ActionContext(request, new(), new());
        var data = new ViewDataDictionary(services.GetRequiredService<IModelMetadataProvider>(), action.ModelState) { Model = model };
        await new ViewResult { ViewName = name, ViewData = data }.ExecuteResultAsync(action);
    }
}
