namespace ViewEngine.AspNetCore.Views;

/// <summary>The types in which MVC buffers a view's output. They are internal, and so known by name.</summary>
internal static class MvcBuffers
{
    private const string Namespace = "Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers";
    private const string Assembly = "Microsoft.AspNetCore.Mvc.ViewFeatures";

    /// <summary>What a partial, a view component or a page's body is.</summary>
    public static readonly Type? Content = Type.GetType($"{Namespace}.ViewBuffer, {Assembly}");

    /// <summary>The writer that adds content to such a buffer without rendering it.</summary>
    public static readonly Type? Writer = Type.GetType($"{Namespace}.ViewBufferTextWriter, {Assembly}");
}
