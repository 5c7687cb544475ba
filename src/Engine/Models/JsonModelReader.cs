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
            throw new TemplateException(new TemplateDiagnostic(HostingCodes.MalformedJson, "The model is empty. Write {} for one without members.", path));
        }

        try
        {
            return JsonElement.Parse(text, new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, MaxDepth = limits.ModelDepth });
        }
        catch (JsonException exception)
        {
            throw new TemplateException(Describe(exception, text, path), exception);
        }
    }

    private TemplateDiagnostic Describe(JsonException exception, string text, string path)
    {
        int line = (int)(exception.LineNumber ?? 0);
        byte[] lineBytes = Encoding.UTF8.GetBytes(text.Split('\n', line + 2).ElementAtOrDefault(line) ?? "");
        int column = Encoding.UTF8.GetCharCount(lineBytes, 0, (int)Math.Min(exception.BytePositionInLine ?? 0, lineBytes.Length)) + 1;

        // The reader has one type of exception for all its causes.
        string cause = exception.Message.Split(" LineNumber:")[0];
        return cause.Contains("maximum configured depth", StringComparison.Ordinal)
            ? new(DiagnosticCodes.Limit, $"The model nests more than {limits.ModelDepth} deep. Flatten it, or raise the ModelDepth limit.", path, line + 1, column)
            : new(HostingCodes.MalformedJson, $"The model is not valid JSON: {cause}", path, line + 1, column);
    }
}
