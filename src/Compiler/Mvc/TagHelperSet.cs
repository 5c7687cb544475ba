using Microsoft.AspNetCore.Mvc.Razor.Extensions;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Razor;

namespace ViewEngine.Compiler.Mvc;

/// <summary>The tag helpers and view components that a project can see. Equal sets give equal views.</summary>
internal sealed class TagHelperSet
{
    private TagHelperSet(IReadOnlyList<TagHelperDescriptor> descriptors) => Descriptors = descriptors;

    public IReadOnlyList<TagHelperDescriptor> Descriptors { get; }

    public static TagHelperSet Discover(Compilation compilation)
    {
        List<TagHelperDescriptor> found = [];
        var context = TagHelperDescriptorProviderContext.Create(found);
        context.SetCompilation(compilation);
        new DefaultTagHelperDescriptorProvider().Execute(context);
        new ViewComponentTagHelperDescriptorProvider().Execute(context);
        return new(found);
    }

    public override bool Equals(object? other) =>
        other is TagHelperSet set && Descriptors.SequenceEqual(set.Descriptors);

    public override int GetHashCode() => Descriptors.Count;
}
