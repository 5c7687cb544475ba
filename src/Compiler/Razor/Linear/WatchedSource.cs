using System.Text;
using Microsoft.AspNetCore.Razor.Language;

namespace ViewEngine.Compiler.Razor.Linear;

/// <summary>A template that tells when it is read. Razor's parser calls no other code of ours.</summary>
internal sealed class WatchedSource(RazorSourceDocument source) : RazorSourceDocument
{
    /// <summary>Runs whenever a '&lt;', an '@' or a quote is read.</summary>
    public Action? AtDelimiter { get; set; }

    public override Encoding Encoding => source.Encoding;

    public override string FilePath => source.FilePath;

    public override string RelativePath => source.RelativePath;

    public override int Length => source.Length;

    public override RazorSourceLineCollection Lines => source.Lines;

    public override char this[int position]
    {
        get
        {
            char character = source[position];
            if (character is '<' or '@' or '"' or '\'')
            {
                AtDelimiter?.Invoke();
            }

            return character;
        }
    }

    public override void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count) =>
        source.CopyTo(sourceIndex, destination, destinationIndex, count);

    public override byte[] GetChecksum() => source.GetChecksum();
}
