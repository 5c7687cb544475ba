using Slices = ViewEngine.Benchmarks.Peers.Slices;

namespace ViewEngine.Benchmarks.Engines;

internal static class SlicePages
{
    public static Dictionary<string, Render> Create() => new()
    {
        ["Table"] = output => Slices.Table.Create(Contenders.Table).RenderAsync(output, Contenders.Encoder),
        ["Catalogue"] = output => Slices.Catalogue.Create(Contenders.Catalogue).RenderAsync(output, Contenders.Encoder),
        ["Orders"] = output => Slices.Orders.Create(Contenders.Orders).RenderAsync(output, Contenders.Encoder),
        ["Guide"] = output => Slices.Guide.Create(Contenders.Guide).RenderAsync(output, Contenders.Encoder),
    };
}
