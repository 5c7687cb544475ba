using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Mvc;

/// <summary>
/// The C# that stock Razor generated for a view. <c>&lt;b&gt;@name</c> is <c>WriteLiteral("&lt;b&gt;");
/// Write(name);</c> there. Any generated call that is not a <see cref="StockMethod"/> is an error.
/// </summary>
internal sealed class StockCode
{
    private static readonly Dictionary<string, StockMethod> Methods =
        Enum.GetValues(typeof(StockMethod)).Cast<StockMethod>().ToDictionary(method => method.ToString());

    private readonly List<StockCall> _calls = [];
    private readonly List<int> _starts;
    private readonly ILookup<string, VariableDeclaratorSyntax> _fields;

    /// <exception cref="UnknownCodeException">The code has a call that is not known.</exception>
    public StockCode(ParsedCSharp parsed, TemplateSource view)
    {
        Text = parsed.Text;
        Locator = new(view);
        Regions = new(parsed.Directives, Locator.Text);
        Class = parsed.Root.DescendantNodes().OfType<ClassDeclarationSyntax>().FirstOrDefault()
            ?? throw new UnknownCodeException("no class");

        var nodes = Class.DescendantNodes(node => node == Class || MayHaveCalls(node));
        foreach (var node in nodes)
        {
            HasCatch |= node is CatchClauseSyntax;
            if (node is InvocationExpressionSyntax call && NameOf(call) is var name && !Regions.IsAuthors(name))
            {
                Add(call, name.ValueText);
            }
        }

        _fields = Class.Members.OfType<FieldDeclarationSyntax>()
            .SelectMany(field => field.Declaration.Variables)
            .ToLookup(field => field.Identifier.ValueText);
        _starts = _calls.ConvertAll(call => call.Start);
    }

    public string Text { get; }

    public ViewLocator Locator { get; }

    public AuthorRegions Regions { get; }

    public ClassDeclarationSyntax Class { get; }

    /// <summary>Whether the view may go on after an exception.</summary>
    public bool HasCatch { get; }

    public bool HasTagHelpers => _calls.Exists(call => call.Method == StockMethod.Begin);

    public string TextOf(int start, int end) => Text.Substring(start, end - start);

    public bool MayWriteIn(int start, int end)
    {
        var call = FirstCallIn(start, end);
        while (call is { WritesNothing: true })
        {
            call = FirstCallIn(call.Start + 1, end);
        }

        return call is not null;
    }

    /// <summary>The first generated statement that starts in a range, if any.</summary>
    public StockCall? FirstCallIn(int start, int end)
    {
        int index = _starts.BinarySearch(start);
        return _calls.ElementAtOrDefault(index < 0 ? ~index : index) is { } call && call.Start < end ? call : null;
    }

    /// <summary>
    /// The generated statements that follow one in its list, up to and with a call of the given method.
    /// </summary>
    public List<StockCall> CallsAfter(StockCall first, StockMethod last)
    {
        List<StockCall> calls = [];
        var scope = first.Scope;
        var call = first;
        do
        {
            call = FirstCallIn(call.End, scope.Span.End) ?? throw first.Unknown();
            if (call.Scope == scope)
            {
                calls.Add(call);
            }
        }
        while (call.Method != last || call.Scope != scope);
        return calls;
    }

    /// <summary>
    /// The texts in a field: <c>new TagHelperAttribute("id", new HtmlString("a"), style)</c> has two.
    /// </summary>
    public List<string> TextsInField(string name) =>
        [.. _fields[name].SelectMany(field => TextsIn(field.Initializer?.Value))];

    /// <summary>The markup that an expression stands for, or null if it is a value.</summary>
    public string? MarkupOf(ExpressionSyntax expression) =>
        expression is LiteralExpressionSyntax { Token: { Value: string text } token } && !Regions.IsAuthors(token)
            ? text
            : null;

    /// <summary>The location in the view of the author's code in a span, such as the argument of a write.</summary>
    public SourcePosition PositionOf(TextSpan code)
    {
        var first = Regions.LastFrom(code.Start) is { } around && around.End > code.Start
            ? around
            : Regions.FirstAfter(code.Start);
        if (first is null || first.Start >= code.End || Regions.LastFrom(code.End) is not { } last)
        {
            return Locator.Current;
        }

        return Locator.PositionOf(first.InView.Start, Math.Max(last.InView.End - first.InView.Start, 0));
    }

    private static IEnumerable<string> TextsIn(ExpressionSyntax? expression) => expression switch
    {
        LiteralExpressionSyntax { Token.Value: string text } => [text],
        ObjectCreationExpressionSyntax { ArgumentList.Arguments: var arguments } =>
            arguments.SelectMany(argument => TextsIn(argument.Expression)),
        _ => [],
    };

    private static SyntaxToken NameOf(InvocationExpressionSyntax call) => call.Expression switch
    {
        SimpleNameSyntax name => name.Identifier,
        MemberAccessExpressionSyntax access => access.Name.Identifier,
        var other => other.GetLastToken(),
    };

    private bool MayHaveCalls(SyntaxNode node) => node switch
    {
        NameSyntax or LiteralExpressionSyntax or AttributeListSyntax => false,

        // Razor's nested classes are the tag helpers of view components, and its fields are constants.
        BaseTypeDeclarationSyntax type => Regions.IsAuthors(type.Identifier),
        FieldDeclarationSyntax field => Regions.IsAuthors(field.SemicolonToken),
        _ => true,
    };

    private void Add(InvocationExpressionSyntax call, string name)
    {
        if (!Methods.TryGetValue(name, out var method))
        {
            throw new UnknownCodeException($"a call of '{name}'");
        }

        var outer = call.Parent is AwaitExpressionSyntax or AssignmentExpressionSyntax ? call.Parent : call;
        if (outer.Parent is ExpressionStatementSyntax statement)
        {
            _calls.Add(new(method, statement, call));
        }
        else if (method is not (StockMethod.Raw or StockMethod.InvalidTagHelperIndexerAssignment))
        {
            throw new UnknownCodeException($"a call of '{name}' inside an expression");
        }
    }
}
