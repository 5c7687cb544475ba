using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// The encoders whose container is a POSIX shell. They use quotes alone: <c>$'…'</c> is not in every shell, and its
/// <c>\x80</c> is a byte and not a character.
/// </summary>
internal static class ShellEncoders
{
    private static readonly TextTransform InSingleQuotes =
        TextTransforms.Escaping(character => character == '\'' ? @"'\''" : null);

    private static readonly TextTransform InDoubleQuotes =
        TextTransforms.Escaping(character => character is '$' or '`' or '"' or '\\' ? $"\\{character}" : null);

    /// <summary>Always quoted: a bare word could be a keyword, an assignment or a file descriptor's number.</summary>
    public static readonly ContentEncoder Word =
        Create(EncoderId.WordInShell, Place.Source, TextTransforms.Quoted('\'', InSingleQuotes));

    public static readonly ContentEncoder SingleQuoted =
        Create(EncoderId.TextInSingleQuotedShell, Place.SourceString, InSingleQuotes);

    public static readonly ContentEncoder DoubleQuoted =
        Create(EncoderId.TextInDoubleQuotedShell, Place.SourceString, InDoubleQuotes);

    public static readonly ContentEncoder Comment =
        Create(EncoderId.TextInShellComment, Place.SourceString, TextTransforms.LineComment("#"));

    public static ContentEncoder? Find(EncoderReference reference) => reference.Id switch
    {
        EncoderId.WordInShell => Word,
        EncoderId.TextInSingleQuotedShell => SingleQuoted,
        EncoderId.TextInDoubleQuotedShell => DoubleQuoted,
        EncoderId.TextInShellComment => Comment,
        _ => null,
    };

    private static StrictEncoder Create(EncoderId id, Place place, TextTransform encode) =>
        new(id, ContentLanguage.Shell, place, Alphabet.WithoutNul("a shell script"), encode);
}
