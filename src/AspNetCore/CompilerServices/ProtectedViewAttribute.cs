using System.ComponentModel;

namespace ViewEngine.AspNetCore.CompilerServices;

/// <summary>Marks a view that was compiled with contextual escaping. For generated code.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ProtectedViewAttribute : Attribute
{
    /// <summary>Whether a value stands in a script's string whose use is not seen.</summary>
    public bool HasUnseenUses { get; set; }

    /// <summary>The members that stand as bare values in scripts, such as <c>Model.Cart.Total</c>.</summary>
    public string[] BareMembers { get; set; } = [];
}
