using System.Text;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>
/// Writes the class through which the model describes itself. The description is one string, which the runtime is
/// handed and the analyzers read from an attribute. <see cref="Core.Schema.Model"/> reads it back, and
/// <see cref="DescriptionFormat"/> gives its format.
/// </summary>
internal static class DescriptionEmitter
{
    private const string Violations = "global::System.Collections.Generic.IReadOnlyList<global::TypedIpp.IppViolation>";

    public static void Write(CodeWriter code, ResolvedModel model)
    {
        code.Summary("The model as a whole: its names, limits and rules.");
        code.Line("[global::TypedIpp.IppModelAttribute(Description)]");
        code.OpenType($"static class {Conventions.ModelClass}");
        code.Member(
            "The descriptors and rules of every type in this namespace.",
            "public static global::TypedIpp.IppSchema Schema { get; } = new global::TypedIpp.IppSchema(Description);"
        );
        var edition = model.Edition is null ? "null" : CodeWriter.Literal(model.Edition);
        code.Member(
            "The date of the IPP registry from which the model was generated, or null if its files do not say.",
            $"public static string{code.OrNull} RegistryEdition => {edition};"
        );
        code.Member(
            "Checks a whole request or response against the registered syntaxes and the specifications' rules.",
            $"public static {Violations} Validate(this global::TypedIpp.IppMessage message, "
                + $"global::TypedIpp.IppValidationOptions{code.OrNull} options = null) "
                + "=> Schema.Validate(message, options);"
        );

        StatusEmitter.Write(code, model.Status);
        OperationEmitter.Write(code, model);
        SecretsEmitter.Write(code, model);
        JsonEmitter.WriteConverters(code);
        EnumEmitter.WriteTextConverter(code);

        var verbatim = Describe(model).Replace("\"", "\"\"");
        code.Gap();
        code.Line($"private const string Description = @\"{verbatim}\";");
        code.Close();
    }

    public static string Describe(ResolvedModel model)
    {
        var text = new StringBuilder(Conventions.DescriptionHeader);
        text.Append(DescriptionFormat.RowEnd);

        foreach (var shape in model.Shapes)
        {
            AppendHeading(text, ShapeHeading(shape));
            foreach (var field in shape.Fields)
                AppendRow(text, FieldRow(field));
            foreach (var rule in shape.Rules)
                AppendRow(text, RuleRow(rule));
        }

        foreach (var type in model.ValueTypes.Concat(model.Labels))
        {
            AppendHeading(text, ValueSetHeading(type));
            foreach (var value in type.Values)
                AppendRow(text, ValueRow(value));
        }

        if (model.Addresses.Count > 0)
            AppendHeading(text, AddressesHeading());
        foreach (var citation in model.Addresses)
            AppendRow(text, AddressRow(citation));

        return text.ToString();
    }

    private static Cells ShapeHeading(ShapeModel shape) =>
        new()
        {
            [HeadingColumn.TypeName] = shape.TypeName,
            [HeadingColumn.Category] = DescriptionFormat.ShapeCategory,
            [ShapeColumn.Kind] = Wording.Number((int)shape.Kind),
            [ShapeColumn.Code] = Wording.Number(shape.Code),
            [ShapeColumn.Side] = Wording.Number((int)shape.Side),
            [ShapeColumn.AlsoDescribesPrinters] = Flag(shape.AlsoDescribesPrinters),
            [ShapeColumn.BaseType] = shape.BaseType,
            [ShapeColumn.Leading] = Items(shape.Leading),
            [ShapeColumn.Title] = shape.Title,
            [ShapeColumn.Lifecycle] = Wording.Number((int)shape.Lifecycle),
            [ShapeColumn.LimitsOperationAttributes] = LimitsOperationAttributes(shape) ? DescriptionFormat.True : null,
        };

    private static bool LimitsOperationAttributes(ShapeModel shape) =>
        shape.HasClass && shape.OperationAttributes.Count > 0;

    private static Cells FieldRow(FieldModel field) =>
        new()
        {
            [FieldColumn.Name] = field.Name,
            [FieldColumn.Syntax] = field.Syntax,
            [FieldColumn.Lifecycle] = Wording.Number((int)field.Lifecycle),
            [FieldColumn.ValuesType] = field.ValuesType,
            [FieldColumn.MembersType] = field.MembersType,
            [FieldColumn.Reference] = field.Citation.Reference,
            [FieldColumn.Sections] = Items(field.Sections),
            [FieldColumn.IrregularProperties] = IrregularProperties(field),
            [FieldColumn.TakenBy] = Items(field.TakenBy.Select(code => Wording.Number(code))),
        };

    private static Cells RuleRow(RuleModel rule) =>
        new()
        {
            [RuleColumn.Sides] = Wording.Number((int)rule.Sides),
            [RuleColumn.StatusCode] = Wording.Number(rule.StatusCode),
            [RuleColumn.Text] = rule.Text,
        };

    private static Cells ValueSetHeading(ValueTypeModel type) =>
        new()
        {
            [HeadingColumn.TypeName] = type.TypeName,
            [HeadingColumn.Category] = DescriptionFormat.ValueSetCategory,
            [ValueSetColumn.IsFlags] = type.IsFlags ? DescriptionFormat.True : null,
        };

    private static Cells ValueRow(ValueModel value)
    {
        var cells = new Cells { [ValueColumn.Name] = value.Name };
        if (value.Number is { } number)
            cells[ValueColumn.Number] = Wording.Number(number);
        if (value.Lifecycle != Lifecycle.Current)
            cells[ValueColumn.Lifecycle] = Wording.Number((int)value.Lifecycle);
        if (value.Identifier != Identifiers.From(value.Name))
            cells[ValueColumn.IrregularIdentifier] = value.Identifier;
        if (value.EverydayWords.Count > 0)
            cells[ValueColumn.EverydayWords] = Items(value.EverydayWords);
        if (value.Lifecycle >= Lifecycle.Deprecated)
            cells[ValueColumn.Reference] = value.Citation.Reference;

        return cells;
    }

    private static Cells AddressesHeading() =>
        new()
        {
            [HeadingColumn.TypeName] = Conventions.Addresses,
            [HeadingColumn.Category] = DescriptionFormat.AddressesCategory,
        };

    private static Cells AddressRow(Citation citation) =>
        new() { [AddressColumn.Label] = citation.Reference, [AddressColumn.Address] = citation.Address };

    /// <summary>Returns null for the usual attribute, which has one property, named after it in PascalCase.</summary>
    private static string? IrregularProperties(FieldModel field)
    {
        if (field.Properties is [var only] && only.Identifier == Identifiers.From(field.Name))
            return null;

        return Items(field.Properties.Select(property => property.Identifier));
    }

    private static string Flag(bool flag) => flag ? DescriptionFormat.True : DescriptionFormat.False;

    private static string Items(IEnumerable<string> items) =>
        string.Join(DescriptionFormat.ItemSeparator.ToString(), items);

    private static void AppendHeading(StringBuilder text, Cells cells)
    {
        text.Append(DescriptionFormat.HeadingMark);
        AppendRow(text, cells);
    }

    private static void AppendRow(StringBuilder text, Cells cells)
    {
        text.Append(cells.ToLine());
        text.Append(DescriptionFormat.RowEnd);
    }

    /// <summary>The cells of one row, by column. A cell that is not set stays empty.</summary>
    private sealed class Cells
    {
        private readonly List<string> _cells = [];

        public string? this[int column]
        {
            set
            {
                while (_cells.Count <= column)
                    _cells.Add("");

                // A tab or a line end within a cell would break the row.
                _cells[column] = Wording.Printable(value ?? "");
            }
        }

        /// <summary>Joins the cells, and leaves out the empty ones at the end.</summary>
        public string ToLine()
        {
            var line = string.Join(DescriptionFormat.CellSeparator.ToString(), _cells);
            return line.TrimEnd(DescriptionFormat.CellSeparator);
        }
    }
}
