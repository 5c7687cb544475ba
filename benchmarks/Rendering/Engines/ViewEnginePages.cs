namespace ViewEngine.Benchmarks.Engines;

internal static class ViewEnginePages
{
    private static readonly TemplateEngine Engine = new(new() { Root = Path.Join(AppContext.BaseDirectory, "Views"), Reload = false });

    public static Dictionary<string, Render> AtBuildTime() => Of(Templates.Table, Templates.Catalogue, Templates.Orders, Templates.Guide);

    public static Dictionary<string, Render> AtRunTime() => Of(Get<Fortune[]>("Table"), Get<Product[]>("Catalogue"), Get<OrderList>("Orders"), Get<CityGuide>("Guide"));

    private static CompiledTemplate<TModel> Get<TModel>(string name) => Engine.GetTemplateAsync<TModel>(name).GetAwaiter().GetResult();

    private static Dictionary<string, Render> Of(
        CompiledTemplate<Fortune[]> table, CompiledTemplate<Product[]> catalogue, CompiledTemplate<OrderList> orders, CompiledTemplate<CityGuide> guide) => new()
        {
            ["Table"] = output => table.RenderAsync(output, Contenders.Table),
            ["Catalogue"] = output => catalogue.RenderAsync(output, Contenders.Catalogue),
            ["Orders"] = output => orders.RenderAsync(output, Contenders.Orders),
            ["Guide"] = output => guide.RenderAsync(output, Contenders.Guide),
        };
}
