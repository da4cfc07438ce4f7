using System.Text;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Naming;

namespace TypedIpp.Tables.Emission;

/// <summary>
/// Writes the class through which the model describes itself: one string, which the runtime is handed and the
/// analyzers read from an attribute. <c>TypedIpp.Schema.Model</c> reads it back.
/// </summary>
internal static class DescriptionEmitter
{
    public static void Write(CodeWriter code, ResolvedModel model)
    {
        const string Violations = "global::System.Collections.Generic.IReadOnlyList<global::TypedIpp.IppViolation>";

        code.Summary("The model as a whole: its names, limits and rules.");
        code.Line("[global::TypedIpp.IppModelAttribute(Description)]");
        code.OpenType($"static class {Conventions.ModelClass}");
        code.Member(
            "The descriptors and rules of every type in this namespace.",
            "public static global::TypedIpp.IppSchema Schema { get; } = new global::TypedIpp.IppSchema(Description);"
        );
        code.Member(
            "Checks a whole request or response against the registered syntaxes and the specifications' rules.",
            $"public static {Violations} Validate(this global::TypedIpp.IppMessage message, global::TypedIpp.IppValidationOptions{code.OrNull} options = null) => Schema.Validate(message, options);"
        );
        code.Gap();
        code.Line($"private const string Description = @\"{Describe(model).Replace("\"", "\"\"")}\";");
        code.Close();
    }

    public static string Describe(ResolvedModel model)
    {
        var text = new StringBuilder(Conventions.DescriptionHeader).Append('\n');
        void Row(params string?[] cells) =>
            text.Append(string.Join("\t", cells.Select(cell => Wording.Printable(cell ?? ""))).TrimEnd('\t'))
                .Append('\n');

        foreach (var shape in model.Shapes)
        {
            Row(
                "#" + shape.TypeName,
                "shape",
                Number((int)shape.Kind),
                Number(shape.Code),
                Number((int)shape.Side),
                shape.AlsoDescribesPrinters ? "1" : "0",
                shape.BaseType,
                string.Join(",", shape.Leading),
                shape.Title,
                Number((int)shape.Lifecycle)
            );
            foreach (var field in shape.Fields)
            {
                var isRegular = field.Properties is [var only] && only.Identifier == Identifiers.From(field.Name);
                Row(
                    field.Name,
                    field.Syntax,
                    Number((int)field.Lifecycle),
                    field.ValuesType,
                    field.MembersType,
                    field.Citation.Reference,
                    string.Join(",", field.Sections),
                    isRegular ? null : string.Join(",", field.Properties.Select(property => property.Identifier))
                );
            }

            foreach (var rule in shape.Rules)
                Row("", Number((int)rule.Sides), Number(rule.StatusCode), rule.Text);
        }

        foreach (var type in model.ValueTypes)
        {
            Row("#" + type.TypeName, "values");
            foreach (var value in type.Values)
            {
                Row(
                    value.Name,
                    value.Number is { } number ? Number(number) : null,
                    value.Lifecycle == Lifecycle.Current ? null : Number((int)value.Lifecycle),
                    value.Identifier == Identifiers.From(value.Name) ? null : value.Identifier
                );
            }
        }

        return text.ToString();
    }

    private static string Number(int number) => Wording.Number(number);
}
