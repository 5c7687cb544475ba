namespace ViewEngine.Escaping;

/// <summary>
/// The encoders whose container is a POSIX shell. They use quotes alone: <c>$'…'</c> is not in every shell, and its
/// <c>\x80</c> is a byte and not a character.
/// </summary>
internal static class ShellEncoders
{
    private const string Where = "a shell script";

    private static readonly SourceGuard InSingleQuotes = StrictEncoder.Escaping(character => character == '\'' ? @"'\''" : null);

    /// <summary>Always quoted: a bare word could be a keyword, an assignment or the number of a file descriptor.</summary>
    public static readonly StrictEncoder Word =
        new("WordInShell", ContentLanguage.Shell, Where, Holds, StrictEncoder.Between("'", InSingleQuotes, "'")) { Serves = Place.Source };

    public static readonly StrictEncoder SingleQuoted = new("TextInSingleQuotedShell", ContentLanguage.Shell, Where, Holds, InSingleQuotes);

    public static readonly StrictEncoder DoubleQuoted = new(
        "TextInDoubleQuotedShell", ContentLanguage.Shell, Where, Holds, StrictEncoder.Escaping(character => character is '$' or '`' or '"' or '\\' ? $"\\{character}" : null));

    public static readonly StrictEncoder Comment = new("TextInShellComment", ContentLanguage.Shell, Where, Holds, StrictEncoder.LineComment("#"));

    public static bool Holds(int code) => code != 0;
}
