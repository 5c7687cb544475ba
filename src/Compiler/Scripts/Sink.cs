namespace ViewEngine.Compiler.Scripts;

/// <summary>What code outside the template does with a string. known-functions.txt explains each.</summary>
internal enum Sink
{
    Html,
    Code,
    Json,
    Selector,
    Query,
    Module,
    Attribute,
    Attributes,
    Text,
    Logged,
}
