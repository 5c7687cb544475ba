using Acornima;
using Acornima.Ast;
using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Scripts;

/// <summary>A script's syntax tree, from Acornima.</summary>
internal sealed class ParsedScript
{
    private const int MostValuesLeftOut = 8;

    private static readonly Grammar Statements = new("", "");
    private static readonly Grammar Module = Statements with { IsModule = true };
    private static readonly Grammar Expression = new("(", "\n)");

    /// <summary>Knockout's <c>data-bind</c> and htmx's <c>hx-vars</c> are objects without their braces.</summary>
    private static readonly Grammar Members = new("({", "\n})");

    private readonly Grammar _grammar;
    private readonly HashSet<int> _regexStarts;

    private ParsedScript(ScriptText text, Grammar grammar, Program program, HashSet<int> regexStarts) =>
        (Text, _grammar, Program, _regexStarts) = (text, grammar, program, regexStarts);

    public ScriptText Text { get; }

    public Program Program { get; }

    /// <summary>Whether a bare value had to be left out, because it stands where no name can.</summary>
    public bool LacksValues { get; private init; }

    /// <returns>Null if the text is not JavaScript.</returns>
    public static ParsedScript? Parse(ScriptText text)
    {
        Grammar[] grammars = text.Form switch
        {
            ScriptForm.Classic or ScriptForm.Handler or ScriptForm.Url => [Statements],
            ScriptForm.Module => [Module],
            ScriptForm.Expression or ScriptForm.MarkupExpression => [Expression, Members, Statements, Module],
            _ => [Expression],
        };
        return grammars.Select(grammar => Parse(text, grammar)).FirstOrDefault(parsed => parsed is not null);
    }

    /// <summary>Where a node starts in the script's text.</summary>
    public int OffsetOf(Node node) => node.Start - _grammar.Before.Length;

    /// <summary>Whether the parser read a regular expression where the tracker took one to be likely.</summary>
    public bool Confirms(ScriptMark regex) =>
        _regexStarts.Contains(regex.Offset - 1) || _regexStarts.Contains(regex.Offset - 2);

    private static ParsedScript? Parse(ScriptText text, Grammar grammar)
    {
        string source = text.Text;
        for (int leftOut = 0; leftOut <= MostValuesLeftOut; leftOut++)
        {
            HashSet<int> regexStarts = [];
            var parser = CreateParser(start => regexStarts.Add(start - grammar.Before.Length));
            try
            {
                string whole = grammar.Before + source + grammar.After;
                Program program = grammar.IsModule ? parser.ParseModule(whole) : parser.ParseScript(whole);
                return new(text, grammar, program, regexStarts) { LacksValues = leftOut > 0 };
            }
            catch (ParseErrorException exception)
            {
                // In { a: 1, @Html.Raw(more) b: 2 } the value is source of some kind, and the rest can still be read.
                if (BareValueAt(exception.Error.Index - grammar.Before.Length, source, text) is not { } offset)
                {
                    return null;
                }

                source = source.Remove(offset, 1).Insert(offset, " ");
            }
            catch (InsufficientExecutionStackException)
            {
                return null;
            }
        }

        return null;
    }

    // Only the structure matters here, so errors such as a name that two branches declare are tolerated.
    private static Parser CreateParser(Action<int> onRegex) => new(new()
    {
        Tolerant = true,
        AllowReturnOutsideFunction = true,
        CheckPrivateFields = false,
        OnRegExp = (in context) =>
        {
            onRegex(context.Range.Start);
            return RegExpParseResult.ForSuccess();
        },
    });

    /// <summary>The offset of a bare value that is the token at an error, or the token before it.</summary>
    private static int? BareValueAt(int error, string source, ScriptText text)
    {
        for (int offset = Math.Min(error, source.Length - 1); offset >= 0; offset--)
        {
            if (source[offset] == ScriptRecorder.ValueInCode && text.LiteralAt(offset) is { IsBareValue: true })
            {
                return offset;
            }

            if (offset < error && !char.IsWhiteSpace(source[offset]))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>A way to parse a text: with something around it, as a script or as a module.</summary>
    private sealed record Grammar(string Before, string After, bool IsModule = false);
}
