using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ViewEngine.Compiler.Binding;

namespace ViewEngine.Generator;

/// <summary>The generator's last step, which makes the <see cref="BoundEdits"/> and emits the files.</summary>
internal static class BindingStep
{
    public static void Add(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Compiled> files,
        string folder)
    {
        // Only the files that need types depend on the rest of the project.
        var bound = files.Where(NeedsTypes)
            .Combine(context.ParseOptionsProvider)
            .Select((input, cancellationToken) => Parse(input.Left, input.Right, cancellationToken))
            .Collect()
            .Combine(context.CompilationProvider)
            .SelectMany((input, cancellationToken) => Bind(input.Left, input.Right, cancellationToken));
        var others = files.Where(file => !NeedsTypes(file));
        context.RegisterSourceOutput(bound, (output, file) => output.Emit(folder, file));
        context.RegisterSourceOutput(others, (output, file) => output.Emit(folder, file));
    }

    private static bool NeedsTypes(Compiled file) => file.Result.MayHaveRecursiveLambda || file.Result.AwaitsInLoops;

    private static Parsed Parse(Compiled file, ParseOptions options, CancellationToken cancellationToken) => new(
        file,
        CSharpSyntaxTree.ParseText(file.Result.CSharp!, (CSharpParseOptions)options, "", null, cancellationToken));

    private static IEnumerable<Compiled> Bind(
        IReadOnlyList<Parsed> files,
        Compilation project,
        CancellationToken cancellationToken)
    {
        var compilation = project.AddSyntaxTrees(files.Select(parsed => parsed.Tree));
        foreach (var (file, tree) in files)
        {
            string? edited = BoundEdits.Apply(compilation.GetSemanticModel(tree), cancellationToken);
            yield return edited is null ? file : file with { Result = file.Result with { CSharp = edited } };
        }
    }

    private sealed record Parsed(Compiled File, SyntaxTree Tree);
}
