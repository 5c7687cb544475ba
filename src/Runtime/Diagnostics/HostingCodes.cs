namespace ViewEngine;

/// <summary>The codes of the engine and the command line. Each has an entry in docs/diagnostics.md.</summary>
internal static class HostingCodes
{
    public const string UnknownEncoding = "VE0030";
    public const string OutsideRoot = "VE0031";
    public const string MalformedJson = "VE0032";
    public const string UnreadableFile = "VE0033";
    public const string UnwritableOutput = "VE0034";
    public const string CompilerFailed = "VE0035";
}
