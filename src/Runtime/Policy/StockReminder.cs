using ViewEngine.Shared;

namespace ViewEngine.Policy;

/// <summary>Tells an application once that it has a script for which it should choose <c>StockCompatible</c>.</summary>
/// <param name="setting">Where this host takes the choice.</param>
/// <param name="log">Gets the warning.</param>
internal sealed class StockReminder(string setting, Action<string> log)
{
    private int _given;

    public bool IsGiven => _given != 0;

    /// <param name="path">A template whose output depends on the choice.</param>
    public void Give(string path)
    {
        if (Interlocked.Exchange(ref _given, 1) == 0)
        {
            log(
                $"{DiagnosticCodes.StockChoiceMissing}: {setting} is not set, and it decides what scripts such as that "
                + $"in {path} get. Set it to true if the views were written for stock Razor: a string whose use is "
                + "not seen then keeps the entities that make it safe in innerHTML, and a bare string such as "
                + "\"false\" stays code. Set it to false to keep every value exact, as it is now. "
                + "'viewengine check' lists the sites, and 'viewengine explain' shows what each one gets.");
        }
    }
}
