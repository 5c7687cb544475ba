namespace ViewEngine.Compiler.Contexts.ClientTemplates;

/// <summary>The family of libraries that reads a client template, which decides what its delimiters are.</summary>
internal enum Dialect
{
    /// <summary>
    /// Any of Mustache, Handlebars, JsRender, Underscore, EJS, jQuery tmpl and Knockout, which share their types.
    /// </summary>
    Common,

    /// <summary>As <see cref="Common"/>, but a <c>}}</c> in a string closes nothing.</summary>
    Handlebars,

    /// <summary>Code stands between two <c>#</c>, and the text around it becomes a script's string.</summary>
    Kendo,

    /// <summary>Vue, which decodes the entities in its expressions. Other libraries use its type too.</summary>
    Vue,

    /// <summary>AngularJS, which looks for its delimiters after the HTML has been parsed.</summary>
    AngularJS,
}
