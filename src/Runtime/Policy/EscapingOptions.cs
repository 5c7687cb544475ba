using System.Diagnostics;
using System.Text.Json;
using ViewEngine.Policy;
using ViewEngine.Shared;

namespace ViewEngine;

/// <summary>What values may do, and who hears when one is blocked. Do not change it while templates render.</summary>
public sealed class EscapingOptions
{
    /// <summary>What happens to a value that no encoding makes safe.</summary>
    public BlockedValueAction BlockedValues { get; set; }

    /// <summary>
    /// Receives each blocked value's location and reason, and a render's other warnings. Without it, they go to
    /// <see cref="Trace"/>.
    /// </summary>
    public Action<TemplateDiagnostic>? OnBlocked { get; set; }

    /// <summary>
    /// Hosts that a value may name in a URL that loads code: <c>cdn.example</c>, <c>cdn.example:8443</c> or
    /// <c>*.cdn.example</c>.
    /// </summary>
    public IList<string> AllowedHosts { get; } = [];

    /// <summary>
    /// The application's rules. They run in order, and then the built-in ones do, unless one terminates.
    /// </summary>
    public IReadOnlyList<Rule> Rules
    {
        get;
        set
        {
            Rule[] rules = [.. value ?? throw new ArgumentNullException(nameof(value))];
            OwnRules = rules.Length == 0 ? null : Rule.All(rules);
            field = rules.AsReadOnly();
        }
    } = [];

    /// <summary>
    /// How objects become JSON in scripts. Under Native AOT, give it a source-generated type resolver.
    /// </summary>
    public JsonSerializerOptions? JsonOptions { get; set; }

    /// <summary>
    /// Whether scripts get what views written for stock Razor expect, where the compiler cannot see what is meant. A
    /// string whose use is not seen then keeps entities for <c>&lt;</c>, <c>&gt;</c> and quotes, and a bare string that
    /// is only numbers, <c>true</c>, <c>false</c> or <c>null</c> stays code. Null leaves the choice to the engine or
    /// the application; where nobody has chosen, values are exact.
    /// </summary>
    public bool? StockCompatible { get; set; }

    /// <summary>
    /// The framework that compiles the pages in place. It then finds no <c>{{</c> that a value has a part in. Null
    /// leaves the choice to the engine or the application; where nobody has chosen, braces are written as they are.
    /// </summary>
    public InterpolatingFramework? DefuseInterpolation { get; set; }

    /// <summary>The host's warning that <see cref="StockCompatible"/> is not chosen, if it has a log.</summary>
    internal StockReminder? Reminder { get; set; }

    /// <summary>All of <see cref="Rules"/> as one, or null if there are none.</summary>
    internal Rule? OwnRules { get; private set; }

    /// <summary>Sees each value that no table encodes. That includes all those in places without escapes.</summary>
    internal Action<SiteDescription, ReadOnlySpan<char>>? Observer { get; set; }

    internal bool ReplacesBlockedValues => BlockedValues != BlockedValueAction.ReportOnly;

    /// <exception cref="TemplateException">The options say to throw.</exception>
    internal void ReportBlocked(SiteDescription site, string reason)
    {
        string message = $"A value {(ReplacesBlockedValues ? "was" : "would be")} blocked: {reason}.";
        var diagnostic = site.Diagnostic(DiagnosticCodes.BlockedValue, message);
        if (BlockedValues == BlockedValueAction.Throw)
        {
            throw new TemplateException(diagnostic);
        }

        Warn(diagnostic);
    }

    internal void Warn(TemplateDiagnostic diagnostic)
    {
        var warning = diagnostic with { IsWarning = true };
        if (OnBlocked is null)
        {
            Trace.TraceWarning("{0}", warning);
        }
        else
        {
            OnBlocked(warning);
        }
    }

    internal EscapingOptions Copy() => (EscapingOptions)MemberwiseClone();
}
