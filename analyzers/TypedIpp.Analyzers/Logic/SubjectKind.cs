namespace TypedIpp.Analyzers.Logic;

/// <summary>Why the analyzer does not know a value.</summary>
internal enum SubjectKind
{
    /// <summary>It comes from outside, and may be anything: a parameter, or a property of one.</summary>
    Input,

    /// <summary>It is computed from other values, in a way that the analyzer does not understand.</summary>
    Computed,

    /// <summary>The program may well know it, but the analyzer has lost track of it.</summary>
    Forgotten,

    /// <summary>It is a loop's counter in one of the later rounds, or is computed from one.</summary>
    Counter,

    /// <summary>It is no value, but an event: a call throws, or a callback is run.</summary>
    Chance,
}
