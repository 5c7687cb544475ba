using Microsoft.AspNetCore.Razor.TagHelpers;

namespace ViewEngine.AspNetCore.Tests.AnyElement;

/// <summary>Changes nothing, but sends the elements of the escaping cases through MVC's tag-helper machinery.</summary>
[HtmlTargetElement("*")]
public sealed class ContainerTagHelper : TagHelper;

/// <summary>Tells Razor which elements have no end tag.</summary>
[HtmlTargetElement("area", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("base", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("br", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("embed", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("hr", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("img", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("link", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("meta", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("param", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("source", TagStructure = TagStructure.WithoutEndTag)]
public sealed class VoidTagHelper : TagHelper;
