namespace ViewEngine;

/// <summary>A framework that compiles the page in place, and so runs what it finds between <c>{{ }}</c>.</summary>
public enum InterpolatingFramework
{
    /// <summary>No such framework. Braces are written as they are.</summary>
    None,

    /// <summary>Vue 2 or 3, which look in text. Attributes stay exact.</summary>
    Vue,

    /// <summary>AngularJS, which looks in attributes and style sheets too.</summary>
    AngularJS,
}
