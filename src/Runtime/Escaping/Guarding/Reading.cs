namespace ViewEngine.Escaping;

/// <summary>What a container's source stands for: the text that the language inside it gets.</summary>
/// <param name="Text">The source with its escapes undone.</param>
/// <param name="IsCertain">
/// Whether the browser will get just that. It is false if the source ends inside an escape, which what follows could
/// finish, or has one that is malformed.
/// </param>
internal readonly record struct Reading(string Text, bool IsCertain);
