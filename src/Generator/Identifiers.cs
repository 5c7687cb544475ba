using System.Security.Cryptography;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace ViewEngine.Generator;

/// <summary>C# names for files and folders.</summary>
internal static class Identifiers
{
    /// <summary>A name for people to type: <c>order-summary.xml</c> gives <c>OrderSummaryXml</c>.</summary>
    public static string Readable(string name)
    {
        var identifier = new StringBuilder();
        bool startsWord = true;
        foreach (char character in name)
        {
            bool isPart = SyntaxFacts.IsIdentifierPartCharacter(character) && character != '_';
            if (isPart)
            {
                identifier.Append(startsWord ? char.ToUpperInvariant(character) : character);
            }

            startsWord = !isPart;
        }

        string readable = identifier.ToString();
        return StartsAsIdentifier(readable) ? readable : "_" + readable;
    }

    /// <summary>A name that no other path has, and that stays the same from build to build.</summary>
    public static string Unique(string path)
    {
        using var hash = SHA256.Create();
        uint suffix = BitConverter.ToUInt32(hash.ComputeHash(Encoding.UTF8.GetBytes(path)), 0);
        return $"{Readable(WithoutExtension(path))}_{suffix:x8}";
    }

    /// <summary>
    /// A part of the root namespace, which MSBuild derives from the project's name without making it valid.
    /// <c>my-shop</c> gives <c>@my_shop</c>, and <c>3d</c> gives <c>_3d</c>.
    /// </summary>
    public static string Escape(string name)
    {
        var characters = name.Select(character => SyntaxFacts.IsIdentifierPartCharacter(character) ? character : '_');
        return (StartsAsIdentifier(name) ? "@" : "_") + string.Concat(characters);
    }

    public static string WithoutExtension(string path) => path.Substring(0, path.LastIndexOf('.'));

    private static bool StartsAsIdentifier(string name) =>
        name.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(name[0]);
}
