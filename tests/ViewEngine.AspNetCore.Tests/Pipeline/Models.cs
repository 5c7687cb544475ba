using System.Collections.Concurrent;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>The model of every view that does not name its own.</summary>
/// <param name="V">A value that differs from one request to the next.</param>
public sealed record Shelf(string V)
{
    public IReadOnlyList<Item> Items { get; } = [new(1, V), new(2, "two"), new SpecialItem(3, "three")];

    public Item First => Items[0];

    public Item None { get; }

    public int Count => Items.Count;
}

public record Item(int Id, string Name);

public sealed record SpecialItem(int Id, string Name, string Extra = "extra") : Item(Id, Name);

/// <summary>Content that outlives its request, as in an application's own cache.</summary>
public sealed class Kept
{
    public ConcurrentDictionary<string, IHtmlContent> Contents { get; } = new();
}

/// <summary>A service that MVC tells about each view into which it is injected.</summary>
public sealed class ContextAware : IViewContextAware
{
    public ViewContext ViewContext { get; private set; }

    public void Contextualize(ViewContext viewContext)
    {
        ViewContext = viewContext;
        Journal.Note($"contextualized for {viewContext.ExecutingFilePath} with {viewContext.ViewData.Model}");
    }
}

/// <summary>Content that is made only when MVC writes it out.</summary>
public sealed class LateContent(Func<string> html) : IHtmlContent
{
    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(html());
}

/// <summary>A value whose text is made by the given function, which may have side effects.</summary>
public sealed class LateText(Func<string> text)
{
    public override string ToString() => text();
}
