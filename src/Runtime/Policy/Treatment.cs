namespace ViewEngine.Policy;

/// <summary>What is done with a value. These are the cells of <see cref="TreatmentTable"/>.</summary>
internal enum Treatment
{
    /// <summary>Its text, in the current culture, goes through all the site's encoders.</summary>
    Encode,

    /// <summary>The same with the text that programs read: <c>1.5</c>, <c>true</c>, <c>2026-03-01</c>.</summary>
    EncodeInvariant,

    /// <summary>The same, but the delimiters of a URL keep their meaning.</summary>
    EncodeAsUrl,

    /// <summary>Its entities are decoded, and that text goes through all the site's encoders.</summary>
    Decode,

    /// <summary>It becomes a JavaScript expression of its own type, such as <c>1.5</c> or <c>[1,2]</c>.</summary>
    ScriptLiteral,

    /// <summary>The same in JSON, which has no <c>NaN</c>.</summary>
    JsonLiteral,

    /// <summary>It becomes <c>NULL</c>, <c>TRUE</c>, a number or a list. What SQL has no literal for is text.</summary>
    SqlLiteral,

    /// <summary>It passes as source in the place's own language, and is encoded for the containers around it.</summary>
    Trust,

    /// <summary>It passes as source at every level. What could close a container is escaped.</summary>
    Guard,

    /// <summary>It is trusted if it is a list of attributes in which text cannot run, and otherwise refused.</summary>
    GuardAttributes,

    /// <summary>Each chunk is encoded as far as its recorded state still needs, so nothing is encoded twice.</summary>
    EncodeChunks,

    /// <summary>It is wrapped for the place's language, as a script gets a <c>script</c> element in HTML.</summary>
    Embed,

    /// <summary>The render fails with a message that names the fix.</summary>
    Refuse,
}
