using Microsoft.AspNetCore.Mvc.Razor.Compilation;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Razor.Hosting;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.AspNetCore.CompilerServices;

namespace ViewEngine.AspNetCore.RuntimeCompilation;

/// <summary>Keeps the route of a page that does not compile, and throws its errors.</summary>
[ProtectedView]
internal sealed class BrokenPage : Page
{
    public const string Kind = "mvc.1.0.razor-page";

    /// <summary>Razor Pages takes the type of a page's model from this property.</summary>
    public BrokenPage Model => this;

    /// <param name="name">The page's path.</param>
    /// <param name="lastGood">The version whose route it keeps.</param>
    public static RazorCompiledItem Describe(string name, RazorCompiledItem? lastGood) =>
        new Item(name, lastGood?.Metadata ?? []);

    public override async Task ExecuteAsync()
    {
        // Compiling the page again throws its errors, unless it has been mended in the meantime.
        var compiler = HttpContext.RequestServices.GetRequiredService<IViewCompilerProvider>().GetCompiler();
        await compiler.CompileAsync(Path);
        throw new InvalidOperationException($"{Path} changed during the request. Load the page again.");
    }

    private sealed class Item(string name, IReadOnlyList<object> metadata) : RazorCompiledItem
    {
        public override string Identifier => name;

        public override string Kind => BrokenPage.Kind;

        public override IReadOnlyList<object> Metadata => metadata;

        public override Type Type => typeof(BrokenPage);
    }
}
