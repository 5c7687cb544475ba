using System.Diagnostics;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace ViewEngine.Loading;

/// <summary>A compiled batch of templates, with the symbols that map its code to their lines.</summary>
internal sealed record AssemblyImage(byte[] Code, byte[] Symbols)
{
    /// <summary>C# that tells the runtime not to optimize an assembly, until <see cref="Optimized"/> takes that back.</summary>
    public const string PlainAttribute = "[assembly: System.Diagnostics.Debuggable((System.Diagnostics.DebuggableAttribute.DebuggingModes)0x103)]";

    // The attribute's blob: a length, a prolog, its one argument and no named ones (ECMA-335, II.23.3).
    private const int ArgumentOffset = 3;

    private static ReadOnlySpan<byte> PlainBlob => [1, 0, 0x03, 0x01, 0, 0, 0, 0];

    /// <summary>A copy that the runtime will optimize. Only one attribute differs, so it needs no compiler.</summary>
    public AssemblyImage Optimized()
    {
        byte[] code = [.. Code];
        using var image = new PEReader(new MemoryStream(Code));
        var metadata = image.GetMetadataReader();
        foreach (var handle in metadata.GetAssemblyDefinition().GetCustomAttributes())
        {
            var blob = metadata.GetCustomAttribute(handle).Value;
            if (PlainBlob.SequenceEqual(metadata.GetBlobBytes(blob)))
            {
                int start = image.PEHeaders.MetadataStartOffset + metadata.GetHeapMetadataOffset(HeapIndex.Blob) + metadata.GetHeapOffset(blob);
                System.Buffers.Binary.BinaryPrimitives.WriteInt32LittleEndian(
                    code.AsSpan(start + ArgumentOffset), (int)DebuggableAttribute.DebuggingModes.IgnoreSymbolStoreSequencePoints);
            }
        }

        return this with { Code = code };
    }
}
