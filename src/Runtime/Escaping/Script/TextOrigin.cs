using System.Collections;
using System.ComponentModel;
using ViewEngine.Escaping;

namespace ViewEngine.CompilerServices;

/// <summary>
/// What a string was made from, so that a boolean, a number or a list of them stays one in a script. There is one for
/// each evaluation of such an expression, and it lives as long as the local that has the string. Each method returns
/// what it is given. For generated code.
/// </summary>
/// <example><c>flag.ToString().ToLower()</c> becomes <c>origin.Of(flag).ToString().ToLower()</c>.</example>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TextOrigin
{
    private object? _value;
    private List<object?>? _items;

    /// <summary>For the items that a lambda turned into text, their literals by that text.</summary>
    private Dictionary<string, string>? _itemLiterals;

    /// <summary>Remembers a value that is about to be turned into text.</summary>
    public T Of<T>(T value)
    {
        _value = value;
        return value;
    }

    /// <summary>Remembers that the text is made from characters, which are text already.</summary>
    public ReadOnlySpan<char> Of(ReadOnlySpan<char> value)
    {
        _value = null;
        return value;
    }

    /// <summary>Remembers that the author spelt out a scalar, as in <c>id?.ToString() ?? "null"</c>.</summary>
    public string Spelt(string text)
    {
        _value = new KnownText(text, text);
        return text;
    }

    /// <summary>Takes over the origin of a local's text.</summary>
    public T From<T>(TextOrigin local, T text)
    {
        ArgumentNullException.ThrowIfNull(local);
        _value = local._value;
        return text;
    }

    /// <summary>Remembers the text of one item, as a lambda made it in <c>Select(n => n.ToString("F2"))</c>.</summary>
    public T Item<T>(T text)
    {
        if (text is string item && LiteralFor(item) is { } literal)
        {
            _itemLiterals ??= [];
            _itemLiterals[item] = literal;
        }

        return text;
    }

    /// <summary>Reads, once, the items that <c>string.Join</c> is given after its separator.</summary>
    public IEnumerable<object?> Items(object? first, params object?[]? rest) => _items = (first, rest) switch
    {
        (null, []) => [],
        (IEnumerable items and not string, []) => [.. items.Cast<object?>()],
        (string[] texts, [int start, int count]) => [.. texts.AsSpan(start, count)],
        _ => [first, .. rest ?? [null]],
    };

    /// <summary>Remembers the text that <c>string.Join</c> made of the <see cref="Items"/>.</summary>
    public string Joined(string separator, string text)
    {
        var literals = _items!.ConvertAll(LiteralOfItem);
        _value = literals.Contains(null) ? null : new KnownText(text, string.Join(separator, literals));
        return text;
    }

    /// <summary>The script's source for the finished text, or null if that is only a string.</summary>
    internal string? LiteralFor(string text) => _value switch
    {
        KnownText known => known.Matches(text) ? known.Literal : null,
        _ => ScriptScalars.Restore(_value, text),
    };

    private string? LiteralOfItem(object? item) => item switch
    {
        null => "null",
        bool flag => InvariantText.Of(flag),
        string text => _itemLiterals?.GetValueOrDefault(text),
        _ => InvariantText.OfNumber(item),
    };

    private sealed record KnownText(string Text, string Literal)
    {
        // Authors go on to change the case, to make "true" of "True". After any other change it is their own string.
        public bool Matches(string text) => text.Equals(Text, StringComparison.OrdinalIgnoreCase);
    }
}
