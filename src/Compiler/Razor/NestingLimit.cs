using System.Runtime.ExceptionServices;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Works around Razor 6 recursing with no check of its stack. Enough unclosed <c>&lt;div&gt;</c> tags overflow it,
/// which ends the process. So depth is measured first, and Razor runs on a stack that is sized for the limit.
/// </summary>
internal static class NestingLimit
{
    private const long StackPerLevel = 64 * 1024;
    private const long SmallestStack = 16 * 1024 * 1024;
    private const long LargestStack = 1024 * 1024 * 1024;

    /// <summary>Round and square brackets may nest this many times as deep as braces.</summary>
    private const long BracketsPerLevel = 4;

    /// <summary>Runs a compilation on a stack that is deep enough for the limit, unless a source is past it.</summary>
    /// <param name="sources">The template, and then its imports.</param>
    /// <param name="options">The options, which give the limit.</param>
    /// <param name="compile">The compilation.</param>
    public static CompilerResult Guard(
        IReadOnlyList<TemplateSource> sources,
        CompilerOptions options,
        Func<CompilerResult> compile)
    {
        foreach (var source in sources)
        {
            if (FindExcess(source, options.MaximumNesting) is { } error)
            {
                return CompilerResult.Refused([error]);
            }
        }

        return OnDeepStack(sources[0], options, compile);
    }

    /// <summary>Runs a compilation on a stack that is deep enough for the limit.</summary>
    public static CompilerResult OnDeepStack(
        TemplateSource template,
        CompilerOptions options,
        Func<CompilerResult> compile)
    {
        long stackSize = Math.Min(Math.Max(options.MaximumNesting * StackPerLevel, SmallestStack), LargestStack);
        try
        {
            return RunWithStack((int)stackSize, compile);
        }
        catch (InsufficientExecutionStackException)
        {
            return CompilerResult.Refused([Error(template, offset: 0, "The code nests too deeply to be compiled")]);
        }
    }

    private static CompilerResult RunWithStack(int stackSize, Func<CompilerResult> compile)
    {
        CompilerResult? result = null;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Run, stackSize) { IsBackground = true };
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
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }

    private static CompilerDiagnostic? FindExcess(TemplateSource source, int limit)
    {
        string text = source.Text;
        var elements = new OpenElements();
        int braces = 0;
        int brackets = 0;
        for (int index = 0; index < text.Length; index++)
        {
            switch (text[index])
            {
                case '<':
                    elements.ReadTag(text, index);
                    break;
                case '{':
                    braces++;
                    break;
                case '}' when braces > 0:
                    braces--;
                    break;
                case '(' or '[':
                    brackets++;
                    break;
                case ')' or ']' when brackets > 0:
                    brackets--;
                    break;
            }

            if (elements.NestDeeperThan(limit))
            {
                return Error(source, index, $"Elements nest more than {limit} deep here");
            }

            if (braces > limit || brackets > limit * BracketsPerLevel)
            {
                return Error(source, index, $"Brackets nest more than {limit} deep here");
            }
        }

        return null;
    }

    private static CompilerDiagnostic Error(TemplateSource source, int offset, string problem)
    {
        string before = source.Text.Substring(0, offset);
        int line = before.Count(character => character == '\n') + 1;
        int column = offset - before.LastIndexOf('\n');
        return new(
            DiagnosticCodes.Limit,
            $"{problem}. Close what is left open, move part of it into a partial, or raise the Nesting limit.",
            new(source.Path, line, column, offset, Length: 1));
    }
}
