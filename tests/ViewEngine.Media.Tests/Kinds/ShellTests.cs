namespace ViewEngine.Media.Tests.Kinds;

public sealed class ShellTests
{
    // Each line prints its words with a NUL after each. '§' stands for the value.
    private static readonly (string Source, string[] Words)[] Lines =
    [
        ("say @Model x@(Model)y @Model@Model", ["§", "x§y", "§§"]),
        ("say '@Model' \"@Model\" \"it's @Model\" '\"@Model'", ["§", "§", "it's §", "\"§"]),
        ("name=@Model; say \"$name@(Model)\" $unset@(Model) \"$@Model\" $@Model", ["§§", "§", "$§", "$§"]),
        ("say \"$(printf '%s.' @Model \"@Model\")\" @Model#'a'", ["§.§.", "§#a"]),
        ("say \"${unset:-\"a\"}\" $((1 << 2)) `echo b` \"${#unset}\" @Model # it's @Model", ["a", "4", "b", "0", "§"]),
        (": <<END; : <<-'TWO'\nit's \\\nEND\nEND\n\t\"\n\tTWO\nsay @Model", ["§"]),
        ("(say a\\\n@Model)# it's\ncase @Model in @Model) say \"@Model\";; esac", ["a§", "§"]),
    ];

    [SkippableTheory]
    [InlineData("bash")]
    [InlineData("dash")]
    public async Task A_value_is_exactly_one_word(string shell)
    {
        var renders = await Render.EachAsync(TemplateKind.Shell, string.Concat(Lines.Select(line => line.Source + "\n")));

        string printed = await Readers.ShellAsync(shell, "say() { printf '%s\\0' \"$@\"; }\n" + string.Concat(renders.Select(each => each.Output)));

        Assert.Equal(renders.SelectMany(each => Lines.SelectMany(line => line.Words).Select(word => word.Replace("§", each.Value))), printed.Split('\0')[..^1]);
    }

    [SkippableTheory]
    [InlineData("bash")]
    [InlineData("dash")]
    public async Task Every_character_reads_back(string shell)
    {
        var renders = await Render.EachAsync(TemplateKind.Shell, "printf '%s\\0' @Model '@Model' \"@Model\" # @Model\n", Values.EveryCharacter());

        string printed = await Readers.ShellAsync(shell, string.Concat(renders.Select(each => each.Output)));

        Assert.Equal(renders.SelectMany(each => Enumerable.Repeat(each.Value, 3)), printed.Split('\0')[..^1]);
    }

    [Theory]
    [InlineData("cat <<END\n@Model\nEND\n")]
    [InlineData("cat <<'END'\nEND \n@Model\nEND\n")]
    [InlineData("cat <<@Model\n")]
    [InlineData("echo `echo '@Model'`")]
    [InlineData("echo $((@Model + 1))")]
    [InlineData("((a = \"@Model\"))")]
    [InlineData("[[ @Model -eq 1 ]]")]
    [InlineData("a[@Model]=1")]
    [InlineData("a=(1 [\"@Model\"]=2)")]
    [InlineData("echo \"${a:-@Model}\"")]
    [InlineData("echo $'@Model'")]
    [InlineData("echo >& \"@Model\"")]
    [InlineData("#!@Model")]
    public async Task A_place_without_a_promise_is_refused(string source) => Assert.Equal("VE0014", (await Render.ErrorAsync(TemplateKind.Shell, source)).Code);

    [Theory]
    [InlineData("[[ $a == @Model ]]", "[[ $a == '1.5' ]]")]
    [InlineData("list=(@Model); pattern=a[@Model]", "list=('1.5'); pattern=a['1.5']")]
    [InlineData("cat <<< @Model 2>&1 @Model", "cat <<< '1.5' 2>&1 '1.5'")]
    [InlineData("@{ void Say() { <text>echo @Model\n</text> } Say(); }# it's\n@Model", "echo '1.5'\n # it's\n'1.5'")]
    public async Task Their_neighbours_are_not(string source, string expected) => Assert.Equal(expected, await Render.OneAsync(TemplateKind.Shell, source, 1.5));

    [Fact]
    public async Task Nul_is_named_with_its_place()
    {
        var error = await Render.ErrorAsync(TemplateKind.Shell, "true\necho @Model", "a\0b");

        Assert.Equal(("VE0050", 2, 7, "The character U+0000 (NUL) cannot be written in a shell script."), (error.Code, error.Line, error.Column, error.Message));
    }
}
