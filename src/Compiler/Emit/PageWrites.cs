using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Shared;
using static ViewEngine.Compiler.Emit.CSharpText;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// Lets an MVC view's own <c>Write</c> methods have the values in element text. The call stands in the view's code, so
/// that C# chooses among the overloads as it does under stock Razor.
/// </summary>
internal sealed class PageWrites
{
    private static readonly string[] MvcPages =
    [
        "Microsoft.AspNetCore.Mvc.Razor.RazorPage",
        "Microsoft.AspNetCore.Mvc.RazorPages.Page",
    ];

    private readonly bool _declaresWrite;

    private PageWrites(bool declaresWrite) => _declaresWrite = declaresWrite;

    /// <returns>Null if the view can have no <c>Write</c> but MVC's.</returns>
    public static PageWrites? Of(TypeDeclarationSyntax view)
    {
        bool declaresWrite = view.Members.Any(member => member is MethodDeclarationSyntax { Identifier.Text: "Write" });
        bool hasOwnBase = view.BaseList is { Types: [var first, ..] } && !IsMvcPage(first.Type);
        return declaresWrite || hasOwnBase ? new(declaresWrite) : null;
    }

    public static bool IsElementText(Placement? placement) =>
        placement is { Encoders.Count: 1, FirstEncoder: EncoderId.TextInHtml or EncoderId.TextInHtmlPre };

    /// <summary>The statement that writes <paramref name="local"/> at <paramref name="site"/>.</summary>
    public string For(string site, string local)
    {
        string byPage = $"if ({Output}.BeginPageWrite({site}, (object){local})) "
            + $"{{ try {{ Write({local}); }} finally {{ {Output}.EndPageWrite(); }} }}";

        // Most base classes have no Write, which only the runtime can see.
        return _declaresWrite
            ? byPage
            : $"if ({Output}.PageHasWrite) {{ {byPage} }} else {{ {Output}.Value({site}, {local}); }}";
    }

    private static bool IsMvcPage(TypeSyntax type)
    {
        var name = type.DescendantTokens().Select(token => token.ValueText).TakeWhile(text => text != "<");
        return MvcPages.Contains(string.Concat(name).Replace("global::", ""));
    }
}
