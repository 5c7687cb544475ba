using System.Buffers.Binary;
using System.Diagnostics;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace ViewEngine.Loading;

/// <summary>A compiled batch of templates, with the symbols that map its code to their lines.</summary>
internal sealed record AssemblyImage(byte[] Code, byte[] Symbols)
{
    /// <summary>
    /// C# that tells the runtime not to optimize an assembly, until <see cref="Optimized"/> takes that back. 0x103 is
    /// <c>Default | IgnoreSymbolStoreSequencePoints | DisableOptimizations</c>.
    /// </summary>
    public const string UnoptimizedAttribute =
        "[assembly: System.Diagnostics.Debuggable((System.Diagnostics.DebuggableAttribute.DebuggingModes)0x103)]";

    // What a release build has in that attribute.
    private const int OptimizedModes = (int)DebuggableAttribute.DebuggingModes.IgnoreSymbolStoreSequencePoints;

    // In the heap of blobs, the argument comes after one byte for the blob's length and two for its prolog.
    private const int ArgumentOffset = 3;

    // The attribute's blob (ECMA-335, II.23.3): the prolog 1, the argument 0x103, and 0 named arguments.
    private static ReadOnlySpan<byte> UnoptimizedBlob => [0x01, 0x00, 0x03, 0x01, 0x00, 0x00, 0x00, 0x00];

    /// <summary>A copy that the runtime will optimize. Only one attribute differs, so it needs no compiler.</summary>
    public AssemblyImage Optimized()
    {
        byte[] code = [.. Code];
        using var image = new PEReader(new MemoryStream(Code));
        var metadata = image.GetMetadataReader();
        foreach (var handle in metadata.GetAssemblyDefinition().GetCustomAttributes())
        {
            var blob = metadata.GetCustomAttribute(handle).Value;
            if (UnoptimizedBlob.SequenceEqual(metadata.GetBlobBytes(blob)))
            {
                int heapStart = image.PEHeaders.MetadataStartOffset + metadata.GetHeapMetadataOffset(HeapIndex.Blob);
                int blobStart = heapStart + metadata.GetHeapOffset(blob);
                BinaryPrimitives.WriteInt32LittleEndian(code.AsSpan(blobStart + ArgumentOffset), OptimizedModes);
            }
        }

        return this with { Code = code };
    }
}
