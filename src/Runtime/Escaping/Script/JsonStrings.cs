using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Changes the strings in JSON, and keeps its structure.</summary>
internal static class JsonStrings
{
    /// <summary>
    /// Replaces each string, and each key that is not a plain name. Those stay, so that <c>item.name</c> still works.
    /// </summary>
    public static string Replace(ReadOnlySpan<char> json, Func<string, string> replace)
    {
        var output = new TextBuffer();
        for (int start = json.IndexOf('"'); start >= 0; start = json.IndexOf('"'))
        {
            output.Write(json[..start]);
            var rest = json[(start + 1)..];
            int length = LengthOfString(rest);
            string text = ScriptStringSource.Read(rest[..length]).Text;
            json = rest[Math.Min(length + 1, rest.Length)..];

            bool isPlainKey = json.TrimStart().StartsWith(':') && text.All(IsInPlainName);
            ScriptEncoders.JsonValue.Encode(isPlainKey ? text : replace(text), output);
        }

        output.Write(json);
        return output.ToString();
    }

    private static bool IsInPlainName(char character) =>
        char.IsLetterOrDigit(character) || character is '_' or '$' or '-';

    private static int LengthOfString(ReadOnlySpan<char> fromInside)
    {
        int index = 0;
        while (index < fromInside.Length && fromInside[index] != '"')
        {
            index += fromInside[index] == '\\' ? 2 : 1;
        }

        return Math.Min(index, fromInside.Length);
    }
}
