using System.Collections.Concurrent;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>What the application's views and hooks saw during one request, in order.</summary>
public static class Journal
{
    private static readonly AsyncLocal<ConcurrentQueue<string>> Current = new();

    public static void Note(string line) => Current.Value?.Enqueue(line);

    /// <summary>Notes that a value was asked for, and returns it.</summary>
    public static T Noted<T>(T value)
    {
        Note($"evaluated {value}");
        return value;
    }

    public static void NoteMetadata(ViewDataDictionary data) => Note(
        $"{data.ModelMetadata.ModelType.Name} {data.ModelMetadata.MetadataKind} {data.ModelMetadata.Name} in {data.ModelExplorer.Container?.ModelType.Name}");

    /// <summary>Collects the notes of the calling method and of everything that it awaits.</summary>
    internal static ConcurrentQueue<string> Begin() => Current.Value = new();
}
