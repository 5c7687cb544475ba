using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace ViewEngine.Compilation;

/// <summary>
/// A copy of an assembly's metadata, for Roslyn alone, in which its types and its internal members are public:
/// <c>internal class Order { internal int Id; }</c> reads as <c>public class Order { public int Id; }</c>. Private
/// members stay private, and the assembly that runs is not touched.
/// </summary>
internal static class OpenedMetadata
{
    // The offset of the flags in a row of each table: ECMA-335, II.22.15, II.22.26 and II.22.37.
    private const int FieldFlags = 0;
    private const int MethodFlags = 6;
    private const int TypeFlags = 0;

    // Access is in the lowest bits of the flags' first byte.
    private const int AccessMask = 0b111;

    private static readonly ConditionalWeakTable<PortableExecutableReference, PortableExecutableReference> Copies = [];

    public static PortableExecutableReference Of(PortableExecutableReference reference) =>
        Copies.GetValue(reference, Open);

    private static unsafe PortableExecutableReference Open(PortableExecutableReference reference)
    {
        var reader = ((AssemblyMetadata)reference.GetMetadata()).GetModules()[0].GetMetadataReader();
        byte[] copy = GC.AllocateUninitializedArray<byte>(reader.MetadataLength, pinned: true);
        new ReadOnlySpan<byte>(reader.MetadataPointer, reader.MetadataLength).CopyTo(copy);

        foreach (var handle in reader.TypeDefinitions)
        {
            var type = reader.GetTypeDefinition(handle);
            if (IsAddedByCompiler(type, reader))
            {
                continue;
            }

            var typeAccess = type.IsNested ? TypeAttributes.NestedPublic : TypeAttributes.Public;
            SetAccess(TableIndex.TypeDef, handle, TypeFlags, (int)typeAccess);
            foreach (var method in type.GetMethods())
            {
                if (IsInternal((int)reader.GetMethodDefinition(method).Attributes))
                {
                    SetAccess(TableIndex.MethodDef, method, MethodFlags, (int)MethodAttributes.Public);
                }
            }

            foreach (var field in type.GetFields())
            {
                if (IsInternal((int)reader.GetFieldDefinition(field).Attributes))
                {
                    SetAccess(TableIndex.Field, field, FieldFlags, (int)FieldAttributes.Public);
                }
            }
        }

        // The callback keeps the copy for as long as Roslyn may read it.
        nint address = Marshal.UnsafeAddrOfPinnedArrayElement(copy, 0);
        var module = ModuleMetadata.CreateFromMetadata(address, copy.Length, () => GC.KeepAlive(copy));
        return AssemblyMetadata.Create(module).GetReference();

        void SetAccess(TableIndex table, EntityHandle row, int flagsOffset, int access)
        {
            int rowsBefore = MetadataTokens.GetRowNumber(row) - 1;
            int rowStart = reader.GetTableMetadataOffset(table) + (rowsBefore * reader.GetTableRowSize(table));
            ref byte flags = ref copy[rowStart + flagsOffset];
            flags = (byte)((flags & ~AccessMask) | access);
        }
    }

    // Besides types with names such as '<Module>', compilers add their own copies of the framework's attributes to an
    // assembly. Made public, those would clash with the originals.
    private static bool IsAddedByCompiler(TypeDefinition type, MetadataReader reader) =>
        reader.GetString(type.Name).StartsWith('<')
        || reader.GetString(type.Namespace).Split('.') is ["System", ..] or ["Microsoft", "CodeAnalysis", ..];

    // Fields and methods use the same values. These two are 'internal' and 'protected internal'.
    private static bool IsInternal(int attributes) =>
        (MethodAttributes)(attributes & AccessMask) is MethodAttributes.Assembly or MethodAttributes.FamORAssem;
}
