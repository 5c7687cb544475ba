using System.Text.Encodings.Web;
using ViewEngine;
using ViewEngine.Tests.Shared;

namespace Compatibility;

/// <summary>Prints a line for each render: what was rendered, its model, its output or error, and what it reported.</summary>
internal sealed class Transcript(Stream destination) : ILoggerProvider, ILogger
{
    private readonly StreamWriter _output = new(destination);
    private readonly List<string> _reports = [];

    public void Report(string text) => _reports.Add(text);

    public async Task RecordAsync<TModel>(string label, IEnumerable<TModel> models, Func<TModel, Task<string>> render)
    {
        foreach (var model in models)
        {
            _reports.Clear();
            string result;
            try
            {
                result = $"gives {await render(model)}";
            }
            catch (TemplateException refusal)
            {
                result = $"is refused: {refusal.Message}";
            }
            catch (Exception exception)
            {
                result = $"throws {exception.GetType().Name}: {exception.Message}";
            }

            string shown = model is CaseModel inCase ? inCase.V : $"{model?.GetType().Name} {model}";
            await _output.WriteLineAsync(OnOneLine($"{label} with [{shown}] {string.Join(" | ", [result, .. _reports])}"));
        }
    }

    public void Dispose() => _output.Flush();

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    void ILogger.Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
        Report(formatter(state, exception));

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    IDisposable ILogger.BeginScope<TState>(TState state) => null;

    private static string OnOneLine(string text) => JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text);
}
