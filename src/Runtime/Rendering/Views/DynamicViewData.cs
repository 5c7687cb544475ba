using System.Diagnostics.CodeAnalysis;
using System.Dynamic;
using ViewEngine.Rendering;

namespace ViewEngine.Views;

/// <summary><c>ViewBag</c>: the entries of <c>ViewData</c> as members.</summary>
[RequiresDynamicCode(Reason)]
internal sealed class DynamicViewData(ViewDataDictionary data, TemplateHost host) : DynamicObject
{
    public const string Reason = "ViewBag is dynamic. Use ViewData under Native AOT.";

    public override IEnumerable<string> GetDynamicMemberNames() => data.Keys;

    public override bool TryGetMember(GetMemberBinder binder, out object? result)
    {
        result = host.ToViewBag(data[binder.Name]);
        return true;
    }

    public override bool TrySetMember(SetMemberBinder binder, object? value)
    {
        data[binder.Name] = value;
        return true;
    }
}
