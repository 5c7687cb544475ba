using ViewEngine.Compiler;

namespace ViewEngine.Generator;

/// <summary>What one file is compiled from. Roslyn skips a file whose unit equals that of the last run.</summary>
internal sealed record Unit(RazorFile File, ValueList<TemplateSource> Imports, BuildSettings Settings);

/// <summary>A file and what the compiler made of it.</summary>
internal sealed record Compiled(TemplateSource Source, CompilerResult Result);
