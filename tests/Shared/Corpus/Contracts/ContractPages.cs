#nullable disable
using Microsoft.AspNetCore.Mvc.Razor;

namespace Corpus;

public sealed record OwnMarkup(string Html);

public readonly record struct OwnMoney(int Cents);

/// <summary>Writes types of its own as HTML: one by an override, and one by an overload.</summary>
public abstract class OwnWritePage<TModel> : RazorPage<TModel>
{
    public override void Write(object value)
    {
        if (value is OwnMarkup markup)
        {
            WriteLiteral(markup.Html);
        }
        else
        {
            base.Write(value);
        }
    }

    protected void Write(OwnMoney money) => WriteLiteral($"<data>{money.Cents} ct</data>");
}

public abstract class OwnLiteralPage<TModel> : RazorPage<TModel>
{
    public override void WriteLiteral(string value) => base.WriteLiteral(value?.Replace("SITE", "shop"));
}
