namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>The attributes that MVC's own tag helpers take, known by name for views that are not built.</summary>
internal static class TagHelperArguments
{
    public static bool Include(string element, string attribute) =>
        attribute.Starts("asp-")
        || element.Starts("vc:")
        || element is "partial" or "component" or "environment" or "cache" or "distributed-cache";
}
