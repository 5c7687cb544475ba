namespace ViewEngine.Compiler.Mvc;

/// <summary>The keys under which a build leaves notes for run-time compilation, on a view or on its assembly.</summary>
internal static class ViewMetadata
{
    public const string Checksum = "ViewEngine.Checksum";
    public const string CssScope = "ViewEngine.CssScope";
    public const string GlobalUsings = "ViewEngine.GlobalUsings";
    public const string UrlAttributes = "ViewEngine.UrlAttributes";
    public const string ScriptAttributes = "ViewEngine.ScriptAttributes";
    public const string MarkupFunctions = "ViewEngine.MarkupFunctions";
    public const string TextFunctions = "ViewEngine.TextFunctions";
    public const string PreprocessorSymbols = "ViewEngine.PreprocessorSymbols";
}
