using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables.Naming;

/// <summary>
/// Gathers the properties of one attribute. A class takes each step for all of its attributes before the next, so that
/// no name is lost to a younger kind of property.
/// </summary>
internal sealed class AttributeProperties(FieldDraft attribute, NameScope scope)
{
    private readonly string _plainName = Identifiers.From(attribute.Name);
    private readonly List<PropertyForm> _forms = PropertyForm.AllOf(attribute.Syntax);
    private readonly List<PropertyModel> _properties = [];

    public FieldDraft Attribute => attribute;

    /// <summary>
    /// Shares the properties that the base class keeps for this attribute, which has moved from there to this class.
    /// </summary>
    public void AddInherited(IEnumerable<FieldModel> baseFields)
    {
        var kept = baseFields.Where(field => field.IsDropped && field.Name == attribute.Name);
        foreach (var property in kept.SelectMany(field => field.Properties))
            _properties.Add(property with { IsInherited = true });
    }

    /// <summary>Adds the properties that "Kept names" list.</summary>
    public void AddKept()
    {
        foreach (var kept in attribute.Kept)
        {
            var form = PropertyForm.AllOf(kept.Syntax)[0];
            var identifier = scope.Claim(kept.Identifier, attribute.Name, kept.Position);
            var elementType = kept.ElementType?.TypeName;
            _properties.Add(new PropertyModel(identifier, form.Form, kept.Syntax.IsSet, TagOf(form), elementType));
        }
    }

    /// <summary>Adds a property for each form of the attribute's syntax.</summary>
    public void AddRegular()
    {
        for (var i = 0; i < _forms.Count; i++)
        {
            var form = _forms[i];
            Add(i == 0 ? _plainName : $"{_plainName}As{form.Form}", form);
        }
    }

    /// <summary>Adds a URI's text, since <see cref="Uri"/> cannot hold every URI that printers use.</summary>
    public void AddUriText()
    {
        if (!attribute.Syntax.Allows(Kind.Uri))
            return;

        var hasOtherText = _forms.Exists(form => form.Form == Form.String);
        var suffix = hasOtherText ? Conventions.UriTextSuffix : "AsString";
        var plural = attribute.Syntax.IsSet ? "s" : "";
        Add(_plainName + suffix + plural, new PropertyForm(Form.String, Kind.Uri));
    }

    /// <summary>The properties, with the one that has no suffix first.</summary>
    public List<PropertyModel> ToList() =>
        _properties.OrderByDescending(property => property.Identifier == _plainName).ToList();

    /// <summary>What tells a property from the kept one that has its name.</summary>
    private static string SuffixOf(PropertyModel regular, PropertyModel kept)
    {
        if (regular.Form == kept.Form && regular.ElementType == kept.ElementType)
            return regular.IsSet ? "AsList" : "AsSingle";

        var element = regular.ElementType ?? regular.Form.ToString();
        var becameSet = regular.IsSet && !kept.IsSet;
        return becameSet ? $"As{element}List" : $"As{element}";
    }

    /// <summary>A kept property writes the syntax of today, where its C# type can hold that.</summary>
    private Kind TagOf(PropertyForm kept)
    {
        if (_forms.Contains(kept) || (kept.Syntax == Kind.Uri && attribute.Syntax.Allows(Kind.Uri)))
            return kept.Syntax;

        foreach (var present in _forms)
        {
            if (present.Form == kept.Form)
                return present.Syntax;
        }

        return kept.Form == Form.String ? attribute.Syntax.KindOfText() ?? kept.Syntax : kept.Syntax;
    }

    private void Add(string wanted, PropertyForm form)
    {
        var regular = new PropertyModel(wanted, form.Form, attribute.Syntax.IsSet, form.Syntax, ElementTypeOf(form));
        var displaced = new List<int>();
        var holder = IndexOf(regular.Identifier);
        while (holder >= 0 && !_properties[holder].HasTypeOf(regular))
        {
            displaced.Add(holder);
            regular = regular with { Identifier = regular.Identifier + SuffixOf(regular, _properties[holder]) };
            holder = IndexOf(regular.Identifier);
        }

        if (holder < 0)
        {
            var identifier = scope.Claim(regular.Identifier, attribute.Name, attribute.Definition.Position);
            regular = regular with { Identifier = identifier };
            _properties.Add(regular);
        }

        foreach (var index in displaced)
            _properties[index] = _properties[index] with { Successor = regular.Identifier };
    }

    private int IndexOf(string identifier) => _properties.FindIndex(property => property.Identifier == identifier);

    private string? ElementTypeOf(PropertyForm form) =>
        form.Form switch
        {
            Form.Keyword => attribute.Keywords?.TypeName,
            Form.Enum => attribute.Enums?.TypeName,
            Form.Collection => attribute.Members?.TypeName,
            _ => null,
        };
}
