using System.Diagnostics;
using Acornima;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Tests.Properties;
using TokenKind = Acornima.TokenKind;

namespace ViewEngine.Tests.Trackers;

/// <summary>After each character of a script, the tracker must be in the kind of token that Acornima found there.</summary>
public class ScriptTrackerTests
{
    private enum Inside
    {
        Code,
        String,
        Regex,
        Comment,
    }

    [Fact]
    public async Task It_agrees_on_the_libraries_of_a_new_mvc_application()
    {
        var folder = Directory.CreateTempSubdirectory("viewengine-");
        try
        {
            using var scaffold = Process.Start(new ProcessStartInfo("dotnet", ["new", "mvc", "--no-restore", "--no-update-check", "--output", folder.FullName])
            {
                RedirectStandardOutput = true,
            });
            await scaffold.StandardOutput.ReadToEndAsync();
            await scaffold.WaitForExitAsync();
            var files = folder.GetFiles("*.js", SearchOption.AllDirectories);

            Assert.Superset(new HashSet<string> { "jquery.js", "jquery.min.js", "bootstrap.bundle.js", "bootstrap.bundle.min.js" }, files.Select(file => file.Name).ToHashSet());
            Assert.All(files, file => AssertAgreement(File.ReadAllText(file.FullName), isModule: file.Name.Contains(".esm.", StringComparison.Ordinal)));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Fact]
    public void It_agrees_on_generated_scripts() =>
        Assert.All(Properties.ScriptGrammar.Program(depth: 2).Take(RunSize.Templates * 2), script => AssertAgreement(script.Meant, isModule: false));

    private static void AssertAgreement(string code, bool isModule)
    {
        var expected = Tokenize(code, isModule);
        var reader = new Reader(new());
        Context context = ScriptContext.StartOf(isModule ? ScriptForm.Module : ScriptForm.Classic);
        for (int index = 0; index < code.Length; index++)
        {
            reader.Position = index;
            context = context.Next(code[index], reader);

            // What a slash or a template's '$' begins shows only in the next character.
            if (context is not (ScriptContext { Part: ScriptPart.Slash } or ScriptContext { AfterDollar: true }) && Classify(context) != expected[index])
            {
                Assert.Fail($"Acornima is in {expected[index]} and the tracker in {context.Place.Description} after: {code[Math.Max(index - 120, 0)..(index + 1)]}");
            }
        }
    }

    private static Inside? Classify(Context context) => (context as ScriptContext)?.Part switch
    {
        null => null,
        ScriptPart.String => Inside.String,
        ScriptPart.Regex or ScriptPart.RegexClass => Inside.Regex,
        ScriptPart.LineComment or ScriptPart.BlockComment or ScriptPart.BlockCommentStar => Inside.Comment,
        _ => Inside.Code,
    };

    /// <summary>Where a reader is after each character.</summary>
    private static Inside[] Tokenize(string code, bool isModule)
    {
        var places = new Inside[code.Length];
        var parser = new Parser(new()
        {
            AllowReturnOutsideFunction = true,
            OnComment = (in comment) => places.AsSpan(comment.Start..(comment.End - (comment.Kind == CommentKind.Block ? 1 : 0))).Fill(Inside.Comment),
            OnToken = (in token) =>
            {
                var (start, end, inside) = token.Kind switch
                {
                    TokenKind.StringLiteral => (token.Start, token.End - 1, Inside.String),
                    TokenKind.Template => (token.Start - 1, token.End, Inside.String),
                    TokenKind.RegExpLiteral => (token.Start, code.LastIndexOf('/', token.End - 1), Inside.Regex),
                    _ => (0, 0, Inside.Code),
                };
                places.AsSpan(start..end).Fill(inside);
            },
        });
        _ = isModule ? parser.ParseModule(code) : (Acornima.Ast.Program)parser.ParseScript(code);
        return places;
    }
}
