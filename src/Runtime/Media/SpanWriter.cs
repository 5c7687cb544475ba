namespace ViewEngine.Media;

/// <summary>A writer whose every write ends in <see cref="Take"/>.</summary>
internal abstract class SpanWriter(TextWriter output) : TextWriter(output.FormatProvider)
{
    public override System.Text.Encoding Encoding => output.Encoding;

    protected TextWriter Output => output;

    public override void Write(char value) => Take([value]);

    public override void Write(string? value) => Take(value);

    public override void Write(ReadOnlySpan<char> buffer) => Take(buffer);

    public override void Write(char[] buffer, int index, int count) => Take(buffer.AsSpan(index, count));

    public override void Flush() => output.Flush();

    protected abstract void Take(ReadOnlySpan<char> text);
}
