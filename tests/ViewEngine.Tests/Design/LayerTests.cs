using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests.Design;

/// <summary>The order of the runtime's folders, which docs/architecture.md shows.</summary>
public class LayerTests
{
    private const string Top = "Runtime";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    // A folder may use those on earlier lines, and none on its own line.
    private static readonly string[][] Layers =
    [
        ["Diagnostics"],
        ["Escaping"],
        ["Policy", "Sources"],
        ["Writing"],
        ["Rendering"],
        ["Charsets", "Media", "Scaffolding"],
        [Top],
    ];

    private static readonly string Source = Path.Join(Repository.Root, "src");

    [Fact]
    public void No_folder_of_the_runtime_uses_a_later_one() => Assert.Empty(FindBreaches());

    [Fact]
    public void A_use_against_the_order_is_found()
    {
        var planted = CSharpSyntaxTree.ParseText(
            "class Planted { ViewEngine.CompilerServices.OutputSite Site; }",
            path: Path.Join(Source, "Runtime", "Escaping", "Planted.cs"));

        Assert.Equal(["Planted.cs uses OutputSite from Writing"], FindBreaches(planted));
    }

    /// <param name="only">A file to add and to check. Without it, all are checked.</param>
    private static List<string> FindBreaches(SyntaxTree only = null)
    {
        var trees = Files("Runtime").Concat(Files("Shared"))
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path))
            .ToList();
        SyntaxTree[] added = only is null ? [] : [only];
        var compilation = CSharpCompilation.Create(
            "Runtime",
            [.. trees, .. added, CSharpSyntaxTree.ParseText(ImplicitUsings)],
            Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System*.dll")
                .Where(path => !path.Contains("Native", StringComparison.Ordinal))
                .Select(path => MetadataReference.CreateFromFile(path)));
        var breaches =
            from tree in only is null ? trees : [only]
            let model = compilation.GetSemanticModel(tree)
            let user = FolderOf(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol)
            from declaration in symbol.DeclaringSyntaxReferences
            let used = FolderOf(declaration.SyntaxTree)
            where used != user && RankOf(used) >= RankOf(user)
            select $"{Path.GetFileName(tree.FilePath)} uses {name} from {used}";
        return [.. breaches.Distinct()];
    }

    private static IEnumerable<string> Files(string project) =>
        Directory.EnumerateFiles(Path.Join(Source, project), "*.cs", SearchOption.AllDirectories)
            .Where(path => !Segments(path).Contains("obj"));

    private static string[] Segments(string path) => Path.GetRelativePath(Source, path).Split(Path.DirectorySeparatorChar);

    // The tables that the compiler shares are part of the encoders' layer.
    private static string FolderOf(SyntaxTree tree) => Segments(tree.FilePath) switch
    {
        ["Shared", ..] => "Escaping",
        [_, var folder, _, ..] => folder,
        _ => Top,
    };

    private static int RankOf(string folder) =>
        Layers.Index().Single(layer => layer.Item.Contains(folder)).Index;
}
