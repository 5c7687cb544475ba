namespace ViewEngine.Escaping;

/// <summary>What the browser does with a URL.</summary>
internal enum UrlUse
{
    Link,

    /// <summary>A link with <c>download</c>, which is saved and not opened.</summary>
    Download,

    /// <summary>A link that has <c>download</c> in some renders only.</summary>
    PossibleDownload,
    Media,

    /// <summary>The <c>src</c> of a custom element, whose script may put an SVG image's markup into the page.</summary>
    CustomMedia,
    Code,
}

/// <summary>Groups of uses.</summary>
internal static class UrlUses
{
    /// <summary>A helper turns trusted content into a string like any other, so the remedy needs more.</summary>
    public static string ForHelper(string reason) => reason.Contains("TrustedContent.", StringComparison.Ordinal)
        ? $"{reason} in an element that the view writes itself"
        : reason;

    extension(UrlUse use)
    {
        public bool IsLink => use is UrlUse.Link or UrlUse.Download or UrlUse.PossibleDownload;

        /// <summary>The reason against a URL, with the way to write it nevertheless.</summary>
        public string WithRemedy(string reason) =>
            $"{reason}; if you trust it, pass TrustedContent.{(use == UrlUse.Code ? "CodeUrl" : "Url")}";
    }
}
