using System.Diagnostics;
using System.Globalization;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Policy;

namespace ViewEngine.Writing;

/// <summary>Acts on <see cref="TreatmentTable"/> for data: strings, numbers, booleans, dates and objects.</summary>
internal sealed class DataWriter(ChainWriter chain)
{
    private readonly TextBuffer _formatted = new();
    private object? _noted;

    /// <summary>Remembers the value that a <see cref="SiteTraits.Stringified"/> site turns into text.</summary>
    public void Note(object? value) => _noted = value;

    public void Reset()
    {
        _noted = null;
        _formatted.Trim();
    }

    public void Write<T>(OutputSite site, ValueKind kind, T value)
    {
        switch (TreatmentTable.Decide(kind, site.Chain.ForData.Place))
        {
            case Treatment.Encode:
                chain.WriteValue(site, Format(value));
                break;
            case Treatment.EncodeInvariant:
                chain.WriteValue(site, FormatInvariant(value));
                break;
            case Treatment.ScriptLiteral or Treatment.JsonLiteral when kind is ValueKind.Date or ValueKind.Object:
                chain.WriteJson(site, Serialize(value));
                break;
            case Treatment.ScriptLiteral or Treatment.JsonLiteral:
                WriteScalar(site, kind == ValueKind.Null ? "null" : FormatInvariant(value));
                break;
            case Treatment.SqlLiteral:
                WriteSqlLiteral(site, value);
                break;
            default:
                throw new UnreachableException($"{kind} is not data.");
        }
    }

    /// <summary>Writes a string for which <see cref="OutputSite.TableFor"/> has no shortcut.</summary>
    public void WriteString(OutputSite site, string text)
    {
        // The compiler saw that these strings are made from another type, as in @flag.ToString().ToLower().
        if (site.Traits.HasFlag(SiteTraits.Stringified) && ScriptScalars.Restore(_noted, text) is { } literal)
        {
            WriteScalar(site, literal);
        }
        else if (site.Traits.HasFlag(SiteTraits.Json) && ScriptJson.Rewrite(text) is { } json)
        {
            chain.WriteJson(site, json);
        }
        else if (site.Traits.HasFlag(SiteTraits.Key) && text is "__proto__")
        {
            // A computed key makes a property like any other.
            chain.WriteScalar(site, "[\"__proto__\"]");
        }
        else
        {
            chain.WriteValueInSteps(site, text);
        }
    }

    private ReadOnlySpan<char> Format<T>(T value)
    {
        // These types format into a span exactly what ToString gives.
        bool needsNoString = InvariantText.IsNumber(value)
            || value is DateTime or DateTimeOffset or DateOnly or TimeOnly or TimeSpan or Guid or char or Enum;
        return needsNoString ? Format(value, CultureInfo.CurrentCulture) : value?.ToString();
    }

    private ReadOnlySpan<char> FormatInvariant<T>(T value) => value switch
    {
        bool flag => InvariantText.Of(flag),
        _ when InvariantText.IsNumber(value) => Format(value, CultureInfo.InvariantCulture),
        _ => InvariantText.Of(value),
    };

    private ReadOnlySpan<char> Format<T>(T value, CultureInfo culture)
    {
        _formatted.Clear().AppendFormatted(value, culture);
        return _formatted.Text;
    }

    private string Serialize(object? value) =>
        ScriptJson.Serialize(value is IModelView view ? view.Value : value, chain.Options.JsonOptions);

    private static bool HasNonFinite(ReadOnlySpan<char> source) =>
        source.Contains("NaN", StringComparison.Ordinal) || source.Contains("Infinity", StringComparison.Ordinal);

    /// <summary>Writes a number, boolean or null, or a list of them, where a script has an expression.</summary>
    private void WriteScalar(OutputSite site, ReadOnlySpan<char> source)
    {
        if (site.Chain.ForData.Place == Place.JsonValue && HasNonFinite(source))
        {
            chain.BlockNumber(site, source, "JSON has no such number; give null or a string for NaN and infinity");
        }
        else
        {
            chain.WriteScalar(site, source);
        }
    }

    private void WriteSqlLiteral(OutputSite site, object? value)
    {
        string? literal;
        try
        {
            literal = site.Chain.First.LiteralFor(value);
        }
        catch (UnwritableException exception)
        {
            throw site.Description.Error(MediaCodes.UnwritableCharacter, exception.Message);
        }

        if (literal is null)
        {
            chain.WriteValue(site, InvariantText.Of(value) ?? value?.ToString());
        }
        else
        {
            chain.WriteLiteral(site, literal);
        }
    }
}
