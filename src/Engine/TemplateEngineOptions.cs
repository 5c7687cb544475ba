using System.Globalization;
using System.Reflection;
using System.Text;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;

namespace ViewEngine;

/// <summary>
/// How a <see cref="TemplateEngine"/> finds, compiles and renders templates. They are read when the engine is made.
/// </summary>
public sealed class TemplateEngineOptions
{
    /// <summary>
    /// The folder of the templates; the default is the current directory. A relative path is looked for there, and then
    /// beside the program. With a <see cref="FileProvider"/>, it is only what messages put before a template's name.
    /// </summary>
    public string? Root { get; set; }

    /// <summary>
    /// Where templates come from instead of a folder, such as embedded resources. The engine does not dispose of it.
    /// </summary>
    public IFileProvider? FileProvider { get; set; }

    /// <summary>
    /// The code page of files that are not Unicode. Without it they are refused, since a guess could garble them.
    /// </summary>
    public Encoding? FallbackEncoding { get; set; }

    /// <summary>
    /// Whether edits take effect, which is the default. A template that is asked for by name is compared with its files
    /// each time; a <see cref="CompiledTemplate{TModel}"/> that is kept, at most every 100 ms.
    /// </summary>
    public bool Reload { get; set; } = true;

    /// <summary>
    /// A folder that keeps compiled templates for later processes, or null for none. It contains code that will be run,
    /// so it is ignored if other users can write to it.
    /// </summary>
    public string? CacheDirectory { get; set; }

    /// <summary>
    /// The size in bytes above which the least recently used files in <see cref="CacheDirectory"/> are deleted.
    /// </summary>
    public long CacheDirectorySize { get; set; } = 256 << 20;

    /// <summary>
    /// How many templates that were given as strings stay compiled. The least recently used are unloaded.
    /// </summary>
    public int CachedStrings { get; set; } = 1000;

    /// <summary>Namespaces that every template imports.</summary>
    public IList<string> Usings { get; set; } = [];

    /// <summary>
    /// Assemblies that templates can use besides the program's own and those that it references, such as plug-ins.
    /// </summary>
    public IList<Assembly> References { get; set; } = [];

    /// <summary>The application's own attributes that contain a URL.</summary>
    public IList<string> UrlAttributes { get; set; } = [];

    /// <summary>The application's own attributes that contain a script.</summary>
    public IList<string> ScriptAttributes { get; set; } = [];

    /// <summary>
    /// The application's own script functions that parse a string as HTML. Write <c>showDialog</c> for every argument,
    /// <c>app.notify(1)</c> for the first, <c>app.notify(1.message)</c> for an option, <c>*.setBody(2)</c> for any
    /// receiver, or <c>*.bodyHtml=</c> for a property.
    /// </summary>
    public IList<string> MarkupFunctions { get; set; } = [];

    /// <summary>
    /// The application's own script functions that take a string as text, in the forms of
    /// <see cref="MarkupFunctions"/>.
    /// </summary>
    public IList<string> TextFunctions { get; set; } = [];

    /// <summary>
    /// Whether a <see cref="ViewName"/> finds the scaffold of its namespace before the controller's view outside the
    /// namespace.
    /// </summary>
    public bool PreferNamespaceScaffolds { get; set; }

    /// <summary>What values may do, and what happens to one that is blocked.</summary>
    public EscapingOptions Escaping { get; set; } = new();

    /// <summary>
    /// Set it to true for templates that were written for stock Razor; <see cref="EscapingOptions.StockCompatible"/>
    /// says what it does, and counts if this is null. If both are, values are exact, and <see cref="Logger"/> gets one
    /// warning if a script depends on the choice.
    /// </summary>
    public bool? StockCompatible { get; set; }

    /// <summary>
    /// Set it for pages that Vue or AngularJS compile in place; <see cref="EscapingOptions.DefuseInterpolation"/> says
    /// what it does, and counts if this is null.
    /// </summary>
    public InterpolatingFramework? DefuseInterpolation { get; set; }

    /// <summary>Receives a warning for each blocked value, and the engine's other warnings.</summary>
    public ILogger? Logger { get; set; }

    /// <summary>The culture for formatting. Null means the current one of each render.</summary>
    public CultureInfo? Culture { get; set; }

    /// <summary>Where <c>@inject</c> gets its values.</summary>
    public IServiceProvider? Services { get; set; }

    /// <summary>Bounds on templates, models and output.</summary>
    public TemplateLimits Limits { get; set; } = new();

    internal Compiler.Sizes Sizes { get; init; } = new();
}
