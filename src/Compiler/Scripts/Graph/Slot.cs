using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Scripts;

/// <summary>
/// Stands for all that an expression, variable or property of a script can be. A plain slot can be any of its sources.
/// </summary>
internal class Slot
{
    /// <summary>With more objects than this, a slot also keeps them in a set.</summary>
    private const int MostSearched = 16;

    private ShortList<Slot> _sources;
    private ShortList<Slot> _users;
    private ShortList<Slot> _usersOfStrings;
    private ShortList<ScriptObject> _objects;
    private ShortList<Action<ScriptObject>> _watchers;
    private HashSet<ScriptObject>? _manyObjects;

    /// <summary>The slots whose strings it can be, or contain.</summary>
    public ref ShortList<Slot> Sources => ref _sources;

    /// <summary>The slots that can be all that it can be.</summary>
    public ref ShortList<Slot> Users => ref _users;

    /// <summary>The slots that get its strings, but not its objects.</summary>
    public ref ShortList<Slot> UsersOfStrings => ref _usersOfStrings;

    public ref readonly ShortList<ScriptObject> Objects => ref _objects;

    /// <summary>What is done with each of its objects.</summary>
    public ref ShortList<Action<ScriptObject>> Watchers => ref _watchers;

    /// <summary>How many of its objects the users and watchers have been told of.</summary>
    public int Announced { get; set; }

    public SlotMarks Marks { get; set; }

    /// <summary>Only a plain slot can be an object. The derived kinds are strings.</summary>
    public bool IsPlain => GetType() == typeof(Slot);

    /// <summary>
    /// Whether it is known already to have neither a value nor an object, so that its uses do not matter.
    /// </summary>
    public bool IsInert => this is UnseenSlot or LiteralSlot { Literal: null };

    /// <returns>Whether the object is new to the slot.</returns>
    public bool TryAdd(ScriptObject added)
    {
        if (_objects.Count == MostSearched)
        {
            _manyObjects ??= [.. _objects];
        }

        bool isNew = _manyObjects?.Add(added) ?? !_objects.Contains(added);
        if (isNew)
        {
            _objects.Add(added);
        }

        return isNew;
    }

    public bool Has(SlotMarks marks) => (Marks & marks) != 0;
}

/// <summary>A string literal, a piece of a template literal, or a bare value.</summary>
/// <param name="text">Its text, with <see cref="ScriptRecorder.ValueInString"/> for each value.</param>
/// <param name="literal">What the tracker saw there, if it has values.</param>
internal sealed class LiteralSlot(string text, ScriptLiteral? literal) : Slot
{
    public string Text => text;

    public ScriptLiteral? Literal => literal;
}

/// <summary>One string after another: <c>a + b</c>.</summary>
internal sealed class JoinedSlot : Slot
{
    public Slot Left => Sources[0];

    public Slot Right => Sources[1];

    /// <summary>For a whole chain of '+', its literals with an "x" for each other operand.</summary>
    public string? Outline { get; set; }
}

/// <summary>A string that may contain its source's text, at no known position: <c>format(a)</c>.</summary>
internal sealed class DerivedSlot : Slot;

/// <summary>
/// Its source is a possible start of a string, and says nothing of how that string ends. For
/// <c>'&lt;a href="{0}"&gt;'.replace('{0}', url)</c> the source is <c>'&lt;a href="' + url</c>.
/// </summary>
internal sealed class PrefixSlot(Substitution? whole) : Slot
{
    /// <summary>What the whole string is, if the text that is replaced is known.</summary>
    public Substitution? Whole => whole;
}

/// <summary>The call <c>text.replace(sought, replacement)</c>.</summary>
internal sealed record Substitution(Slot Text, string Sought, Slot Replacement);

/// <summary>
/// What <c>encodeURIComponent</c> makes of its source. Of all that means something, it keeps only <c>'</c>.
/// </summary>
internal sealed class PercentEncodedSlot : Slot;

/// <summary>A string that <c>JSON.parse</c> or <c>eval</c> found inside its source.</summary>
internal sealed class DecodedSlot : Slot;

/// <summary>Text that only the running script knows, such as a number or what the DOM returns.</summary>
internal sealed class UnseenSlot : Slot;

/// <summary>What is known of a slot's strings.</summary>
[Flags]
internal enum SlotMarks
{
    None = 0,

    // These say where a string goes, and so spread to a slot's sources.

    /// <summary>It reaches code that is not in the template and not in the table.</summary>
    Leaves = 1,

    /// <summary>It is used as text.</summary>
    Shown = 2,

    /// <summary>It is tested, measured or logged.</summary>
    Inspected = 4,

    /// <summary>Other scripts can get at it through a global variable.</summary>
    Global = 8,

    // These say what a string contains, and so spread to a slot's users.
    HasValue = 16,
    HasTag = 32,

    /// <summary>It has a value that is encoded for HTML.</summary>
    HasEntities = 64,

    /// <summary>It has a value whose use is not seen.</summary>
    HasUnseenValue = 128,
}
