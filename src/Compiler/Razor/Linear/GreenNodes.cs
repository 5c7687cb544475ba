using System.Reflection;

namespace ViewEngine.Compiler.Razor.Linear;

/// <summary>Reads and makes the nodes of Razor's parser, which know no parent or position.</summary>
internal static class GreenNodes
{
    private const string Namespace = "Syntax.InternalSyntax";

    private static readonly Type Node = RazorInternals.Find("Syntax.GreenNode");
    private static readonly Type Element = RazorInternals.Find($"{Namespace}.MarkupElementSyntax");
    private static readonly Type CodeBlock = RazorInternals.Find($"{Namespace}.CSharpCodeBlockSyntax");
    private static readonly Type Word = RazorInternals.Find($"{Namespace}.MarkupLiteralAttributeValueSyntax");
    private static readonly FieldInfo Width = Node.FieldBehind("FullWidth");
    private static readonly ConstructorInfo NewElement = Element.Constructor(4);
    private static readonly ConstructorInfo NewBlock =
        RazorInternals.Find($"{Namespace}.MarkupBlockSyntax").Constructor(2);

    private static readonly object ElementKind = Kind("MarkupElement");
    private static readonly object GroupKind = Kind(nameof(RazorKind.MarkupTagBlock));

    public static int WidthOf(object node) => (int)Width.GetValue(node);

    /// <summary>
    /// Whether it is content: an element, code, or a word of an attribute's value. A group may stand in for those, and
    /// not for tokens or attributes.
    /// </summary>
    public static bool IsContent(object node) =>
        node.GetType() == Element || node.GetType() == CodeBlock || node.GetType() == Word;

    /// <summary>A node that stands for those of a list. Razor's phases go through it and take no notice.</summary>
    public static object Group(object? list) => NewBlock.Invoke([GroupKind, list]);

    /// <summary>An element with no content and no end tag.</summary>
    public static object EmptyElement(object startTag) => NewElement.Invoke([ElementKind, startTag, null, null]);

    public static object ToRoot(object node) => Node.Method("CreateRed", 0).Invoke(node, []);

    private static object Kind(string name) => Enum.Parse(RazorInternals.Find("SyntaxKind"), name);
}
