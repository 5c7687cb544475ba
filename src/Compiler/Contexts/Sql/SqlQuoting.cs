namespace ViewEngine.Compiler.Contexts.Sql;

/// <summary>The rules that apply between a pair of quotes.</summary>
internal enum SqlQuoting
{
    /// <summary><c>`name`</c></summary>
    MySqlName,

    /// <summary><c>'text'</c>, with backslash escapes.</summary>
    MySqlString,

    /// <summary><c>"text"</c>, with backslash escapes.</summary>
    MySqlDoubleQuoted,

    /// <summary><c>"name"</c></summary>
    PostgreSqlName,

    /// <summary><c>'text'</c></summary>
    PostgreSqlString,

    /// <summary><c>E'text'</c>, with backslash escapes.</summary>
    PostgreSqlEscapeString,

    /// <summary>
    /// What a backslash means is not known. <c>U&amp;'…'</c> can choose its escape character afterwards, a value
    /// before the quote may be an <c>E</c>, and a string after an escape string may continue it.
    /// </summary>
    PostgreSqlUnknown,
}
