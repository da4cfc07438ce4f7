using System.ComponentModel;
using TypedIpp.Core.Protocol;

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

/// <summary>
/// A keyword or a site-defined name: the type of attributes with no registered values, and the content of every
/// generated keyword struct. Two are equal when their text is, because printers often confuse the two tags.
/// </summary>
public readonly struct IppKeyword : IIppKeyword<IppKeyword>
{
    private readonly IppTag _tag;
    private readonly bool _isEcho;

    /// <summary>A value that is sent as a keyword, whatever its text.</summary>
    public IppKeyword(string keyword)
        : this(keyword, IppTag.Keyword) { }

    private IppKeyword(string? text, IppTag tag, bool isEcho = false) => (Text, _tag, _isEcho) = (text, tag, isEcho);

    /// <summary>Whether the value came with the name tag, or from <see cref="FromName"/>.</summary>
    public bool IsName => _tag == IppTag.Name;

    internal string? Text { get; }

    /// <summary>A keyword; or a name, where the attribute takes names and the text cannot be a keyword.</summary>
    public static implicit operator IppKeyword(string? text) => new(text, IppTag.None);

    /// <summary>Compares the text.</summary>
    public static bool operator ==(IppKeyword left, IppKeyword right) => left.Equals(right);

    /// <summary>Compares the text.</summary>
    public static bool operator !=(IppKeyword left, IppKeyword right) => !left.Equals(right);

    /// <summary>A value that is sent as a name, even if it looks like a keyword.</summary>
    public static IppKeyword FromName(string name) => new(name, IppTag.Name);

    /// <inheritdoc/>
    public bool Equals(IppKeyword other) => Text == other.Text;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is IppKeyword other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Text?.GetHashCode() ?? 0;

    /// <summary>The text on the wire.</summary>
    public override string ToString() => Text ?? "";

    IppKeyword IIppKeyword<IppKeyword>.Unwrap() => this;

    IppKeyword IIppKeyword<IppKeyword>.Wrap(IppKeyword keyword) => keyword;

    internal static IppKeyword Read(string text, IppValue value) =>
        new(text, value.Kind == Kind.Name ? IppTag.Name : IppTag.Keyword, value.IsEcho);

    internal IppValue ToValue(bool namesAllowed) =>
        Text is null ? default
        : _isEcho ? IppValue.Echo(_tag, Text)
        : IppValue.FromString(
            _tag != IppTag.None ? _tag
                : namesAllowed && !Grammar.IsKeyword(Text) ? IppTag.Name
                : IppTag.Keyword,
            Text
        );
}
