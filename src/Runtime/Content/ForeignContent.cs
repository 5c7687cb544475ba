namespace ViewEngine;

/// <summary>Recognises types that this assembly cannot reference, such as ASP.NET Core's <c>IHtmlContent</c>.</summary>
/// <returns>The value's kind and text, or null for a type that it does not know.</returns>
internal delegate (ValueKind Kind, string Text)? ForeignContent(object value);
