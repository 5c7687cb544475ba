using ViewEngine.Compiler.Contexts.Url;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>
/// What has been read of a tag, as far as it affects its attributes and its body. A switch is an attribute that decides
/// what the others or the body mean, such as the <c>rel</c> of a link or the <c>type</c> of a script.
/// </summary>
internal sealed record Tag(ForeignScope? Scope, bool IsEnd)
{
    /// <summary>
    /// Stands for a name or a switch that a value has a part in. The tokenizer never lets NUL into a name.
    /// </summary>
    public const string DynamicName = "\0";

    /// <summary>Stands for an attribute's name that goes on in text which the compiler cannot see.</summary>
    public const string UnseenName = DynamicName + "?";

    /// <summary>How messages show a <see cref="DynamicName"/>.</summary>
    public const string DynamicDisplayName = "…";

    public string Name { get; init; } = "";

    /// <summary>Names this tag for facts, such as that its switch gives it a dangerous role, or is 0.</summary>
    public long Identity { get; init; }

    /// <summary>The value of the attribute that <see cref="AttributeTable.SwitchOf"/> names, in lower case.</summary>
    public string? Switch { get; init; }

    /// <summary>A script's <c>language</c>, or a link's <c>as</c>.</summary>
    public string? SecondSwitch { get; init; }

    public bool IsSelfClosing { get; init; }

    public bool HasNonce { get; init; }

    public bool HasDownload { get; init; }

    /// <summary>Whether it is a script with an attribute for which <see cref="IsClassOrData"/> holds.</summary>
    public bool HasClassOrData { get; init; }

    public string DisplayName => Name == DynamicName ? DynamicDisplayName : Name;

    /// <summary>Whether the switch makes the element load code, refresh or animate a link. A value might.</summary>
    private bool IsSwitched => Switch switch
    {
        null => false,
        DynamicName => true,
        _ => AttributeTable.IsSwitched(Name, Switch, preloads: SecondSwitch == DynamicName ? "script" : SecondSwitch),
    };

    /// <summary>The tag that a context is inside, if a switch can change the tag's attributes.</summary>
    public static Tag? OpenIn(Context? context) =>
        ((context as HtmlTag)?.Tag ?? (context as HtmlAttributeValue)?.Tag) is { Identity: not 0 } tag ? tag : null;

    public static bool IsClassOrData(string attribute) => attribute == "class" || attribute.Starts("data-");

    /// <summary>Whether the attribute is a switch that has no value yet.</summary>
    public bool Records(string attribute) =>
        (Switch is null && attribute == AttributeTable.SwitchOf(Name))
        || (SecondSwitch is null && IsSecondSwitch(attribute));

    /// <summary>At the end of a start tag, tells the next pass if the switch gives the tag a dangerous role.</summary>
    public void LearnRole(Reader reader)
    {
        Downloads.Learn(this, reader);
        if (IsSwitched && Identity != 0)
        {
            reader.Learn(Identity);
        }
    }

    /// <summary>Gives the tag an identity once its name is complete, if a switch can change its attributes.</summary>
    public Tag Identified(Reader reader)
    {
        if (Downloads.CanLearn(this, reader))
        {
            return Identity == 0 ? this with { Identity = reader.Identity } : this;
        }

        // Other tags get none, so that branches which open them can join. A script's switch only concerns its body.
        bool needsIdentity = AttributeTable.SwitchOf(Name) is not null && Name != "script";
        return this with { Identity = needsIdentity ? reader.Identity : 0 };
    }

    /// <summary>
    /// Begins the name. A link gets its identity at once, since a conditional attribute after the name would give it
    /// one for each branch.
    /// </summary>
    public Tag Named(char letter, Reader reader)
    {
        var tag = this with { Name = letter.ToString() };
        return Downloads.CanLearn(tag, reader) ? tag.Identified(reader) : tag;
    }

    /// <summary>Notes a finished attribute. Of two with one name, the first counts.</summary>
    public Tag With(string attribute, string value) => this switch
    {
        _ when attribute == "nonce" && Name is "script" or "style" => this with { HasNonce = true },
        _ when Name == "script" && IsClassOrData(attribute) => this with { HasClassOrData = true },
        _ when attribute == "download" && Downloads.AppliesTo(this) => this with { HasDownload = true },
        _ when !Records(attribute) => this,
        _ => IsSecondSwitch(attribute) ? this with { SecondSwitch = value } : this with { Switch = value },
    };

    private bool IsSecondSwitch(string attribute) => (Name, attribute) is ("script", "language") or ("link", "as");
}
