using System.Runtime.ExceptionServices;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Razor;

/// <summary>Razor's parser recurses with no check of its stack, and an overflow ends the process. So depth is measured first.</summary>
internal static class NestingLimit
{
    private const int StackPerLevel = 64 * 1024;

    // What only might be a tag, as in "List<string>", is allowed this many times the limit.
    private const int Doubtful = 16;

    private static readonly HashSet<string> VoidElements =
        ["area", "base", "br", "col", "command", "embed", "hr", "img", "input", "keygen", "link", "meta", "param", "source", "track", "wbr"];

    /// <summary>Runs a compilation on a stack that is deep enough for the limit, unless the template is past it.</summary>
    public static CompilerResult Guard(IEnumerable<TemplateSource> sources, CompilerOptions options, Func<CompilerResult> compile)
    {
        if (sources.Select(source => Check(source, options.MaximumNesting)).FirstOrDefault(error => error is not null) is { } tooDeep)
        {
            return new(null, [tooDeep], []);
        }

        CompilerResult? result = null;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Run, (int)Math.Min(Math.Max(options.MaximumNesting, 256L) * StackPerLevel, 1 << 30)) { IsBackground = true };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result!;

        void Run()
        {
            try
            {
                result = compile();
            }
            catch (InsufficientExecutionStackException)
            {
                result = new(null, [Error(sources.First(), 0, "The code nests too deeply to be compiled")], []);
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }

    private static CompilerDiagnostic? Check(TemplateSource source, int limit)
    {
        string text = source.Text;
        List<(string Name, long Weight)> open = [];
        Dictionary<string, int> counts = [];
        long elements = 0, braces = 0, brackets = 0;
        for (int index = 0; index < text.Length; index++)
        {
            braces = Math.Max(braces + (text[index] == '{' ? 1 : text[index] == '}' ? -1 : 0), 0);
            brackets = Math.Max(brackets + (text[index] is '(' or '[' ? 1 : text[index] is ')' or ']' ? -1 : 0), 0);
            if (text[index] == '<' && TagAt(text, index) is var (name, isEnd))
            {
                if (!isEnd)
                {
                    open.Add((name, index > 0 && char.IsLetterOrDigit(text[index - 1]) ? 1 : Doubtful));
                    counts[name] = counts.TryGetValue(name, out int count) ? count + 1 : 1;
                    elements += open[open.Count - 1].Weight;
                }

                // An end tag closes all that is open inside its element.
                for (bool closed = !isEnd || !counts.TryGetValue(name, out int opened) || opened == 0; !closed; open.RemoveAt(open.Count - 1))
                {
                    var (last, weight) = open[open.Count - 1];
                    (closed, elements, counts[last]) = (last == name, elements - weight, counts[last] - 1);
                }
            }

            if (elements > (long)limit * Doubtful || braces > limit || brackets > limit * 4L)
            {
                return Error(source, index, $"{(elements > (long)limit * Doubtful ? "Elements" : "Brackets")} nest more than {limit} deep here");
            }
        }

        return null;
    }

    private static (string Name, bool IsEnd)? TagAt(string text, int index)
    {
        bool isEnd = index + 1 < text.Length && text[index + 1] == '/';
        int start = index + (isEnd ? 2 : 1), end = start;
        while (end < text.Length && !text[end].IsSpace() && text[end] is not ('<' or '>' or '/'))
        {
            end++;
        }

        string name = text.Substring(start, end - start).ToLowerInvariant();
        int close = isEnd ? -1 : text.IndexOfAny(['<', '>'], end);
        bool closesItself = close > 0 && text[close] == '>' && text[close - 1] == '/';
        return closesItself || VoidElements.Contains(name) || name is ['!', '-', ..] or ['?', ..] || (name is "" && !isEnd && close != end) ? null : (name, isEnd);
    }

    private static CompilerDiagnostic Error(TemplateSource source, int offset, string what) => new(
        DiagnosticCodes.Limit,
        $"{what}. Close what is left open, move part of it into a partial, or raise the Nesting limit.",
        new(source.Path, source.Text.Take(offset).Count(character => character == '\n') + 1, offset - (offset == 0 ? -1 : source.Text.LastIndexOf('\n', offset - 1)), offset, 1));
}
