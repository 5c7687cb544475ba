using System.Text;
using System.Text.Json;
using ViewEngine.Shared;
using ViewEngine.Sources;

namespace ViewEngine.Models;

/// <summary>Reads a JSON file as people write it, and says where one is wrong.</summary>
internal sealed class JsonModelReader(TemplateLimits limits, Encoding? fallback)
{
    private readonly TextFileReader _reader = new(limits.ModelSize, nameof(TemplateLimits.ModelSize), fallback);

    public JsonElement Read(Func<Stream> open, string path)
    {
        string text = _reader.Read(open, path);
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new TemplateException(new TemplateDiagnostic(
                HostingCodes.MalformedJson,
                "The model is empty. Write {} for one without members.",
                path));
        }

        try
        {
            var options = new JsonDocumentOptions
            {
                CommentHandling = JsonCommentHandling.Skip,
                AllowTrailingCommas = true,
                MaxDepth = limits.ModelDepth,
            };
            return JsonElement.Parse(text, options);
        }
        catch (JsonException exception)
        {
            throw new TemplateException(Describe(exception, text, path), exception);
        }
    }

    /// <summary>The exception counts bytes from 0, and a diagnostic counts characters from 1.</summary>
    private static (int Line, int Column) LocationOf(JsonException exception, string text)
    {
        int lineIndex = (int)(exception.LineNumber ?? 0);

        // The parts are the lines up to this one, and the rest of the text.
        string line = text.Split('\n', count: lineIndex + 2).ElementAtOrDefault(lineIndex) ?? "";
        byte[] lineBytes = Encoding.UTF8.GetBytes(line);
        int bytesBefore = (int)Math.Min(exception.BytePositionInLine ?? 0, lineBytes.Length);
        return (lineIndex + 1, Encoding.UTF8.GetCharCount(lineBytes, 0, bytesBefore) + 1);
    }

    private TemplateDiagnostic Describe(JsonException exception, string text, string path)
    {
        var (line, column) = LocationOf(exception, text);

        // The reader has one type of exception for all its causes.
        string cause = exception.Message.Split(" LineNumber:")[0];
        if (cause.Contains("maximum configured depth", StringComparison.Ordinal))
        {
            string message = $"The model nests more than {limits.ModelDepth} deep. "
                + "Flatten it, or raise the ModelDepth limit.";
            return new(DiagnosticCodes.Limit, message, path, line, column);
        }

        return new(HostingCodes.MalformedJson, $"The model is not valid JSON: {cause}", path, line, column);
    }
}
