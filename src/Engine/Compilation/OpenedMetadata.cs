using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace ViewEngine.Compilation;

/// <summary>A copy of an assembly's metadata, for Roslyn alone, in which its types and its internal members are public.</summary>
internal static class OpenedMetadata
{
    // Where a row has its flags: ECMA-335, II.22.15, II.22.26 and II.22.37. Access is in the lowest bits of their first byte.
    private const int FieldFlags = 0;
    private const int MethodFlags = 6;
    private const int TypeFlags = 0;
    private const int AccessMask = 7;

    private static readonly ConditionalWeakTable<PortableExecutableReference, PortableExecutableReference> Copies = [];

    public static PortableExecutableReference Of(PortableExecutableReference reference) => Copies.GetValue(reference, Open);

    private static unsafe PortableExecutableReference Open(PortableExecutableReference reference)
    {
        var reader = ((AssemblyMetadata)reference.GetMetadata()).GetModules()[0].GetMetadataReader();
        byte[] copy = GC.AllocateUninitializedArray<byte>(reader.MetadataLength, pinned: true);
        new ReadOnlySpan<byte>(reader.MetadataPointer, reader.MetadataLength).CopyTo(copy);

        foreach (var handle in reader.TypeDefinitions)
        {
            // Compilers add their own copies of the framework's attributes to an assembly.
            var type = reader.GetTypeDefinition(handle);
            if (reader.GetString(type.Name).StartsWith('<') || reader.GetString(type.Namespace).Split('.') is ["System", ..] or ["Microsoft", "CodeAnalysis", ..])
            {
                continue;
            }

            Set(TableIndex.TypeDef, handle, TypeFlags, (int)(type.IsNested ? TypeAttributes.NestedPublic : TypeAttributes.Public));
            foreach (var method in type.GetMethods().Where(method => IsInternal((int)reader.GetMethodDefinition(method).Attributes)))
            {
                Set(TableIndex.MethodDef, method, MethodFlags, (int)MethodAttributes.Public);
            }

            foreach (var field in type.GetFields().Where(field => IsInternal((int)reader.GetFieldDefinition(field).Attributes)))
            {
                Set(TableIndex.Field, field, FieldFlags, (int)FieldAttributes.Public);
            }
        }

        var module = ModuleMetadata.CreateFromMetadata(Marshal.UnsafeAddrOfPinnedArrayElement(copy, 0), copy.Length, () => GC.KeepAlive(copy));
        return AssemblyMetadata.Create(module).GetReference();

        void Set(TableIndex table, EntityHandle row, int column, int access)
        {
            ref byte flags = ref copy[reader.GetTableMetadataOffset(table) + ((MetadataTokens.GetRowNumber(row) - 1) * reader.GetTableRowSize(table)) + column];
            flags = (byte)((flags & ~AccessMask) | access);
        }
    }

    // Fields and methods use the same values.
    private static bool IsInternal(int attributes) => (MethodAttributes)(attributes & AccessMask) is MethodAttributes.Assembly or MethodAttributes.FamORAssem;
}
