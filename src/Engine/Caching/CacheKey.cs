using System.Runtime.InteropServices;
using System.Security.Cryptography;
using ViewEngine.Compiler;
using ViewEngine.Loading;

namespace ViewEngine.Caching;

/// <summary>A hash of everything that a compiled template depends on.</summary>
internal static class CacheKey
{
    /// <summary>The part that all templates of a batch share: the runtime, the assemblies and the options.</summary>
    public static string OfEnvironment(ReferenceSet references, CompilerOptions options)
    {
        string engineVersion = typeof(CacheKey).Module.ModuleVersionId.ToString();
        List<string> parts = [RuntimeInformation.FrameworkDescription, engineVersion];
        references.Describe(parts);

        // By reflection, so that an option which is added later cannot be forgotten here.
        foreach (var property in typeof(CompilerOptions).GetProperties())
        {
            object? value = property.GetValue(options);
            parts.Add($"{property.Name}={(value is IEnumerable<string> items ? string.Join('\n', items) : value)}");
        }

        return Hash(parts);
    }

    public static string Of(TemplateInput input, string environment)
    {
        List<string> parts = [environment, input.Source.Name, input.Source.Path, input.Source.Text];
        foreach (var import in input.Imports)
        {
            parts.AddRange(import.Name, import.Path, import.Text);
        }

        return Hash(parts);
    }

    private static string Hash(List<string> parts)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (string part in parts)
        {
            // The length keeps "ab" and "c" apart from "a" and "bc".
            hash.AppendData(BitConverter.GetBytes(part.Length));
            hash.AppendData(MemoryMarshal.AsBytes(part.AsSpan()));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
