using System.Buffers;
using System.Net;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>An attribute with a value, in finished HTML.</summary>
/// <param name="Name">The name in lower case.</param>
/// <param name="Start">Where the value starts, after any quote.</param>
/// <param name="End">Where it ends.</param>
internal readonly record struct TagAttribute(string Name, int Start, int End);

/// <summary>
/// A start tag in finished HTML. <see href="https://html.spec.whatwg.org/multipage/parsing.html#tag-name-state"/>
/// </summary>
internal sealed class StartTag
{
    private static readonly SearchValues<char> Spaces = SearchValues.Create(" \t\n\f\r");
    private static readonly SearchValues<char> BetweenAttributes = SearchValues.Create(" \t\n\f\r/");
    private static readonly SearchValues<char> AfterTagName = SearchValues.Create(" \t\n\f\r/>");
    private static readonly SearchValues<char> AfterAttributeName = SearchValues.Create(" \t\n\f\r/>=");
    private static readonly SearchValues<char> AfterUnquotedValue = SearchValues.Create(" \t\n\f\r>");

    private readonly string _html;
    private int _position;

    private StartTag(string html, int nameStart)
    {
        (_html, _position) = (html, nameStart);
        Name = ReadName(AfterTagName);
        Skip(BetweenAttributes);
        while (Next is not (null or '>'))
        {
            ReadAttribute();
            Skip(BetweenAttributes);
        }
    }

    /// <summary>The element's name in lower case.</summary>
    public string Name { get; }

    public List<TagAttribute> Attributes { get; } = [];

    private char? Next => _position < _html.Length ? _html[_position] : null;

    /// <summary>
    /// Reads a tag wherever one could start, also in comments and scripts. So nothing that only looks like a tag can
    /// hide a real one.
    /// </summary>
    public static IEnumerable<StartTag> FindAll(string html)
    {
        for (int open = html.IndexOf('<'); open >= 0; open = html.IndexOf('<', open + 1))
        {
            if (open + 1 < html.Length && char.IsAsciiLetter(html[open + 1]))
            {
                yield return new(html, open + 1);
            }
        }
    }

    /// <summary>Whether it is a link with <c>download</c>, which is saved and not opened.</summary>
    public bool IsDownload { get; private set; }

    public AttributeKind KindOf(TagAttribute attribute) => AttributeTable.Classify(Name, attribute.Name, IsSwitched());

    /// <summary>Whether an attribute such as <c>rel</c> gives the element its dangerous role.</summary>
    private bool IsSwitched() =>
        AttributeTable.SwitchOf(Name) is { } name && AttributeTable.IsSwitched(Name, ValueOf(name), ValueOf("as"));

    private string ValueOf(string name)
    {
        var attribute = Attributes.Find(each => each.Name == name);
        return WebUtility.HtmlDecode(_html[attribute.Start..attribute.End]).Trim().ToLowerInvariant();
    }

    private void ReadAttribute()
    {
        string name = ReadName(AfterAttributeName);
        IsDownload |= name == "download" && Name is "a" or "area";
        Skip(Spaces);
        if (Next != '=')
        {
            return;
        }

        _position++;
        Skip(Spaces);
        int start = _position;
        if (Next is '"' or '\'')
        {
            int close = _html.IndexOf(_html[start], start + 1);
            int end = close < 0 ? _html.Length : close;
            Attributes.Add(new(name, start + 1, end));
            _position = Math.Min(end + 1, _html.Length);
        }
        else
        {
            MoveBy(_html.AsSpan(start).IndexOfAny(AfterUnquotedValue));
            Attributes.Add(new(name, start, _position));
        }
    }

    // The first character belongs to the name even if it is '='.
    private string ReadName(SearchValues<char> ends)
    {
        int start = _position;
        _position++;
        MoveBy(_html.AsSpan(_position).IndexOfAny(ends));
        return _html[start.._position].ToLowerInvariant();
    }

    private void Skip(SearchValues<char> characters) => MoveBy(_html.AsSpan(_position).IndexOfAnyExcept(characters));

    /// <param name="found">What a search of the rest gave. If it found nothing, the tag runs to the end.</param>
    private void MoveBy(int found) => _position = found < 0 ? _html.Length : _position + found;
}
