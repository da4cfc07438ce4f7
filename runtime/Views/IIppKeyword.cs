using System.ComponentModel;

namespace TypedIpp;

/// <summary>Lets the runtime read and write a generated keyword struct without reflection.</summary>
/// <typeparam name="TSelf">The struct.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IIppKeyword<TSelf> : IEquatable<TSelf>
    where TSelf : struct
{
    /// <summary>The keyword that this value wraps.</summary>
    IppKeyword Unwrap();

    /// <summary>Makes another value of this type.</summary>
    TSelf Wrap(IppKeyword keyword);
}
