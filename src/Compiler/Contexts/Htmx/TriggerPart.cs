namespace ViewEngine.Compiler.Contexts.Htmx;

/// <summary>How far one trigger of <c>hx-trigger</c> has been read. A comma starts the next.</summary>
internal enum TriggerPart
{
    Start,
    Event,

    /// <summary>After the event and a space.</summary>
    Modifiers,

    /// <summary>After a modifier that takes a selector, such as <c>from:</c>.</summary>
    Selector,

    /// <summary>In the name after a selector's '#' or '.'.</summary>
    Name,
}
