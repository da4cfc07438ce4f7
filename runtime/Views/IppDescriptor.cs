using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp;

/// <summary>What the tables say of one attribute, for code that meets attributes by name.</summary>
public sealed class IppDescriptor
{
    private readonly Field _field;

    private IppDescriptor(Field field) => _field = field;

    /// <summary>The IPP name.</summary>
    public string Name => _field.Name;

    /// <summary>The syntax with its limits, such as <c>1setOf integer(1:MAX)</c>.</summary>
    public string Syntax => _field.Syntax.ToString();

    /// <summary>Whether the attribute may have several values.</summary>
    public bool IsSet => _field.Syntax.IsSet;

    /// <summary>The tags that its values may have. Text and name stand for their with-language forms too.</summary>
    public IReadOnlyList<IppTag> Tags =>
        _field.Syntax.Alternatives.Select(alternative => (IppTag)alternative.Kind).ToArray();

    /// <summary>The specification that registered it, such as <c>RFC 8011</c>.</summary>
    public string Reference => Wording.Citation(_field.Reference);

    /// <summary>The descriptor of a member of this collection, or null.</summary>
    public IppDescriptor? FindMember(string name)
    {
        Require.NotNull(name, nameof(name));
        return Of(_field.Members?.Find(name));
    }

    /// <summary>The registered name of one of this attribute's enums, or null.</summary>
    public string? FindEnumName(int number) => _field.Values?.Find(number)?.Name;

    /// <summary>The number of one of this attribute's registered enums, or null.</summary>
    public int? FindEnumNumber(string name)
    {
        Require.NotNull(name, nameof(name));
        return _field.Values?.Find(name)?.Number;
    }

    /// <summary>The name and the syntax.</summary>
    public override string ToString() => $"{Name} ({Syntax})";

    internal static IppDescriptor? Of(Field? field) => field is null ? null : new IppDescriptor(field);
}
