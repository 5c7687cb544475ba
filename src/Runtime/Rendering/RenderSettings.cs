namespace ViewEngine.Rendering;

/// <summary>What stays the same over many renders of a template.</summary>
internal sealed record RenderSettings(TemplateHost Host, RenderOptions Options)
{
    public EscapingOptions Escaping => Options.Escaping ?? Host.Escaping;

    /// <summary>The choice of the options that <see cref="Options"/> replaced.</summary>
    public bool? EarlierStockCompatible { get; init; }

    /// <summary>Options that make no choice must not undo one, since that could take protection away.</summary>
    public bool? StockCompatible =>
        Options.Escaping?.StockCompatible ?? EarlierStockCompatible ?? Host.Escaping.StockCompatible;

    /// <inheritdoc cref="EarlierStockCompatible" />
    public InterpolatingFramework? EarlierFramework { get; init; }

    /// <inheritdoc cref="StockCompatible" />
    public InterpolatingFramework? Framework =>
        Options.Escaping?.DefuseInterpolation ?? EarlierFramework ?? Host.Escaping.DefuseInterpolation;
}
