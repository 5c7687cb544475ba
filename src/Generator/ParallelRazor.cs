namespace ViewEngine.Generator;

/// <summary>
/// Shares a large project's views among several <see cref="SdkRazor"/>, since one uses only one core. A view always
/// goes to the same one, which still knows it after an edit of another.
/// </summary>
internal sealed class ParallelRazor
{
    // Each share looks for the project's tag helpers again, which only pays for many views.
    private const int MostShares = 4;
    private const int FewViews = 100;

    private readonly SdkRazor[] _compilers =
        [.. Enumerable.Range(0, Math.Min(Cores.Count, MostShares)).Select(_ => new SdkRazor())];

    public StockViews Run(List<RazorFile> files, Func<SdkRazor, List<RazorFile>, StockViews> run)
    {
        int count = files.Count <= FewViews ? 1 : _compilers.Length;
        var tasks = _compilers.Take(count)
            .Select((compiler, index) => Task.Run(() => run(
                compiler,
                files.FindAll(file => file.IsImport || (uint)file.Source.Path.GetHashCode() % count == index))))
            .ToList();
        var shares = tasks.ConvertAll(task => task.GetAwaiter().GetResult());

        // Every share has the imports, and so their code and their errors.
        var code = shares.SelectMany(share => share.Code)
            .GroupBy(view => view.Key)
            .ToDictionary(view => view.Key, view => view.First().Value);
        var diagnostics = shares.SelectMany(share => share.Diagnostics).GroupBy(each => each.ToString());
        return new(code, [.. diagnostics.Select(same => same.First())]);
    }
}
