namespace ViewEngine;

/// <summary>What happens to a value that no encoding makes safe, such as a <c>javascript:</c> link.</summary>
public enum BlockedValueAction
{
    /// <summary>Report it and write an inert value instead.</summary>
    Replace,

    /// <summary>Fail the render with a <see cref="TemplateException"/>.</summary>
    Throw,

    /// <summary>
    /// Report it and write it HTML-encoded, as stock Razor does. This is unsafe, and meant for trials.
    /// </summary>
    ReportOnly,
}
