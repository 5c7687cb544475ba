using System.ComponentModel;
using ViewEngine.Rendering;
using ViewEngine.Shared;
using ViewEngine.Views;

namespace ViewEngine;

public abstract partial class Template
{
    private static readonly Task<HtmlString?> NoSection = Task.FromResult<HtmlString?>(null);
    private static readonly Task<HtmlString?> SectionWritten = Task.FromResult<HtmlString?>(HtmlString.Empty);

    private string? _layout;

    /// <summary>The name of the template to put around this one, or null.</summary>
    public string? Layout
    {
        get => _layout;
        set
        {
            // While a layout is set, the output stays in the buffer for it.
            var context = Context;
            if (_layout is null && value is not null)
            {
                context.Retainers++;
            }
            else if (_layout is not null && value is null)
            {
                context.Retainers--;
            }

            _layout = value;
        }
    }

    /// <summary>In a layout, the page that it is put around.</summary>
    internal Fragment? Body { get; set; }

    internal bool BodyUsed { get; private set; }

    /// <summary>In a layout, the page's output.</summary>
    public IHtmlContent RenderBody()
    {
        IgnoreBody();
        return Body!;
    }

    /// <summary>In a layout, says that the page's output is left out on purpose.</summary>
    public void IgnoreBody()
    {
        EnsureLayout();
        BodyUsed = true;
    }

    /// <summary>In a layout, whether the page defines the section.</summary>
    public bool IsSectionDefined(string name) => FindSection(name, required: false) >= 0;

    /// <summary>In a layout, says that the section is left out on purpose.</summary>
    public void IgnoreSection(string sectionName)
    {
        int index = FindSection(sectionName, required: false);
        if (index >= 0)
        {
            Context.Sections.Use(index);
        }
    }

    /// <summary>In a layout, writes a section of the page here.</summary>
    /// <returns>An empty string if it was written, and null if it is not defined.</returns>
    public Task<HtmlString?> RenderSectionAsync(string name, bool required = true)
    {
        int index = FindSection(name, required);
        if (index < 0)
        {
            return NoSection;
        }

        var section = Context.Sections.Use(index);
        var start = new Checkpoint(Context);
        var written = section.Owner.Definition.Language == Definition.Language
            ? section.Body()
            : CrossLanguageRenderer.WriteSectionAsync(Context, section);
        return written.IsCompletedSuccessfully
            ? SectionWritten
            : AwaitAsync(start.ReturnOnFailureAsync(written, section.Owner.Definition));

        static async Task<HtmlString?> AwaitAsync(Task written)
        {
            await written.ConfigureAwait(false);
            return HtmlString.Empty;
        }
    }

    /// <summary>Waits for <see cref="RenderSectionAsync"/>.</summary>
    public HtmlString? RenderSection(string name, bool required = true)
    {
        // The output is retained, so that the waiting thread never waits for a slow reader.
        var context = Context;
        context.Retainers++;
        try
        {
            return RenderSectionAsync(name, required).GetAwaiter().GetResult();
        }
        finally
        {
            context.Retainers--;
        }
    }

    /// <summary>Takes the layout's name and lets go of the buffer that was retained for it.</summary>
    internal string? TakeLayout()
    {
        string? name = _layout;
        if (name is not null)
        {
            Layout = null;
        }

        return name;
    }

    /// <summary>Defines an <c>@section</c>. For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void DefineSection(string name, int line, Func<Task> body)
    {
        if (Context.Sections.IndexOf(this, name) >= 0)
        {
            throw new RenderException(
                DiagnosticCodes.Section,
                $"The section '{name}' is defined twice. Merge the two, or rename one.");
        }

        Context.Sections.Add(this, name, body, line);
    }

    private int FindSection(string name, bool required)
    {
        EnsureLayout();
        int index = Context.Sections.IndexOf(Parent, name);
        if (index < 0 && required)
        {
            throw new RenderException(
                DiagnosticCodes.Section,
                $"{Parent!.Definition.Path} does not define the section '{name}'. "
                + "Define it there, or pass required: false.");
        }

        return index;
    }

    private void EnsureLayout()
    {
        if (Body is null)
        {
            throw new RenderException(
                DiagnosticCodes.Layout,
                "Only a layout has a body and sections to render, and this template is not used as one.");
        }
    }
}
