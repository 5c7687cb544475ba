using System.ComponentModel;

namespace ViewEngine.CompilerServices;

/// <summary>What the compiler saw in a template's code. For generated code.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum TemplateTraits
{
    /// <summary>Nothing of note.</summary>
    None = 0,

    /// <summary>It may set <c>Layout</c> after it has written values, so nothing can be sent before it ends.</summary>
    SetsLayoutLate = 1,

    /// <summary>Code that the compiler cannot see has access to it, such as a base class.</summary>
    Open = 2,

    /// <summary>It keeps nothing between renders and nothing can keep it, so one instance can serve many.</summary>
    Reusable = 4,

    /// <summary>It sets no layout and defines no section, so running its body is all there is to do.</summary>
    BodyOnly = 8,

    /// <summary>It has a site with <see cref="SiteTraits.UseNotSeen"/>.</summary>
    HasUnseenUses = 16,
}
