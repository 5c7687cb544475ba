using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Mvc;

/// <summary>Razor generated code that the lowering does not know. It might write, so it is never let through.</summary>
/// <param name="what">Such as "a call of 'WriteUtf8'".</param>
internal sealed class UnknownCodeException(string what) : Exception(what)
{
    public CompilerDiagnostic ToDiagnostic(TemplateSource view) => new(
        DiagnosticCodes.UnknownRazorCode,
        $"The Razor compiler generated {Message} for this view, which ViewEngine does not know and cannot protect. "
        + "Update ViewEngine, or pin an earlier .NET SDK in global.json.",
        SourcePosition.StartOf(view));
}
