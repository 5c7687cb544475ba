namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>
/// Where a script's value stands in a list. With <c>StockCompatible</c>, that decides whether the strings "1, 2" and ""
/// are its items.
/// </summary>
/// <param name="IsInList">Whether it is directly in square or round brackets.</param>
/// <param name="IsLastItem">Whether the list can end without it: <c>[1, @v]</c>, but not <c>[1 + @v]</c>.</param>
internal readonly record struct ListPosition(bool IsInList, bool IsLastItem)
{
    public static ListPosition Of(ScriptGrammar grammar, Surroundings surroundings)
    {
        bool isInList = grammar.Level.Bracket is Bracket.Round or Bracket.Square;
        bool needsNoOperand = grammar.Last == LastToken.ListSeparator || grammar.Expects == Expects.Operator;
        return new(isInList, isInList && needsNoOperand && surroundings.Following.TrimStart() is [']' or ')', ..]);
    }
}
