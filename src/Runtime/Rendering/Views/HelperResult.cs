using System.Text.Encodings.Web;
using ViewEngine.Escaping;
using ViewEngine.Rendering;
using ViewEngine.Shared;

namespace ViewEngine.Views;

/// <summary>
/// What a Razor delegate (<c>@&lt;b&gt;@item&lt;/b&gt;</c>) returns. As in MVC, it runs each time it is written.
/// </summary>
public sealed class HelperResult : IHtmlContent, IEncodedContent
{
    private readonly Template _owner;
    private readonly RenderSettings _settings;
    private readonly Func<Task> _body;

    internal HelperResult(Template owner, Func<Task> body)
    {
        _owner = owner;
        _settings = owner.Context.Settings;
        _body = body;
    }

    internal OutputLanguage Language => _owner.Definition.Language;

    /// <inheritdoc />
    public void AppendTo(EncodedAppender appender, ContentEncoder? encoder) => Render().AppendTo(appender, encoder);

    /// <inheritdoc />
    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(ToString());

    /// <summary>The markup as a plain string.</summary>
    public override string ToString() => Render().ToString();

    /// <summary>Runs the delegate in <paramref name="context"/>, which may outlive the one it was made in.</summary>
    internal void Run(RenderContext context)
    {
        var previous = _owner.Bind(context);
        context.Enter();
        try
        {
            // A write cannot wait. The thread stands still only if the delegate awaits unfinished work, as in MVC.
            _body().GetAwaiter().GetResult();
        }
        finally
        {
            context.Leave();
            _owner.Bind(previous);
        }
    }

    internal Fragment Render()
    {
        using var context = RenderContext.Rent(_settings, default, default);
        context.Output.Language = Language;
        var content = context.Output.Capture(this);
        context.ThrowIfFailed();
        return content;
    }
}
