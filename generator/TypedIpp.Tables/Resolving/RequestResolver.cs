using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>Drafts a request for each operation that has a code, with the groups that its layout gives it.</summary>
internal sealed class RequestResolver(Catalog catalog, ShapeResolver shapes, ICollection<Problem> problems)
{
    private const string SetOf = "1setOf ";

    private readonly Dictionary<string, Row> _layouts = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<ShapeDraft> Resolve(IReadOnlyList<Layer> layers)
    {
        var list = catalog.Grouping.Convention("operations").Select(catalog.Enums.Find).FirstOrDefault();
        var operations = list?.Values.Values.Where(operation => operation.Number <= ushort.MaxValue).ToArray() ?? [];
        foreach (
            var (layout, role) in layers.SelectMany(layer =>
                layer.Table.RowsOf(SectionKind.RequestLayouts).Select(row => (row, layer.Role))
            )
        )
        {
            Register(layout, operations, isBuiltIn: role == Role.Amendment);
        }

        foreach (
            var operation in catalog
                .Operations.Values.Concat(list?.Values.Values ?? [])
                .Where(named => !Array.Exists(operations, coded => coded.Name == named.Name))
        )
        {
            problems.Add(
                Cause.UnknownName.At(
                    operation.Position,
                    $"{Wording.Quote(operation.Name)} gets no request class: it has no 16-bit code among the enums of {Wording.Quote(list?.Name ?? "")}"
                )
            );
        }

        var anyRequest = WithGroups(
            new ShapeDraft(Conventions.AnyRequest, Conventions.AnyRequest, ShapeKind.Message, Side.Request)
            {
                Code = -1,
            },
            _layouts[Conventions.AnyRequest].Children
        );
        yield return anyRequest;
        yield return WithGroups(
            new ShapeDraft(Conventions.AnyResponse, Conventions.AnyResponse, ShapeKind.Message, Side.Description)
            {
                Code = -1,
            },
            _layouts[Conventions.AnyResponse].Children
        );

        foreach (var operation in operations)
        {
            var named = catalog.Operations.Find(operation.Name);
            var request = new ShapeDraft($"{operation.Name}-request", operation.Name, ShapeKind.Message, Side.Request)
            {
                Code = operation.Number!.Value,
                Position = operation.Position,
                Seniority = operation.Seniority,
                Lifecycle = named?.Lifecycle > operation.Lifecycle ? named.Lifecycle : operation.Lifecycle,
                Citation = catalog.Cite(operation),
            };

            // Every request starts with the operation group. One without a layout may have any of the others.
            var all = _layouts[Conventions.AnyRequest].Children;
            yield return WithGroups(
                request,
                _layouts.TryGetValue(operation.Name, out var layout) ? layout.Children.Prepend(all[0]) : all
            );
        }
    }

    private void Register(Row layout, ValueDefinition[] operations, bool isBuiltIn)
    {
        foreach (var name in Grouping.SplitList(layout.Name))
        {
            if (
                isBuiltIn
                || Array.Exists(operations, operation =>
                    operation.Name == name && !name.Equals(Conventions.AnyRequest, StringComparison.OrdinalIgnoreCase)
                )
            )
            {
                _layouts[name] = layout;
            }
            else
            {
                problems.Add(
                    Cause.UnknownName.At(
                        layout.Position,
                        $"{Wording.Quote(name)} is not an operation{Spelling.Hint(name, operations.Select(operation => operation.Name))}"
                    )
                );
            }
        }
    }

    private ShapeDraft WithGroups(ShapeDraft message, IEnumerable<Row> rows)
    {
        var groups = shapes.Shapes.Where(shape => shape.Kind == ShapeKind.Group).ToArray();
        foreach (var row in rows)
        {
            var isSet = row.Detail.StartsWith(SetOf, StringComparison.OrdinalIgnoreCase);
            var typeName = isSet ? row.Detail.Substring(SetOf.Length) : row.Detail;
            var group = Array.Find(groups, candidate => candidate.IppName == typeName);
            if (!RowText.IsWord(row.Name) || (group is null) != (row.Name == Conventions.Data))
            {
                var known = Wording.List(groups.Select(candidate => candidate.IppName), "or");
                problems.Add(
                    Cause.BadRow.At(
                        row.Position,
                        $"this row is left out: a layout lists \"{Conventions.Data}\", and groups as \"name (type)\" where the type is {known}"
                    )
                );
                continue;
            }

            var syntax = new Syntax(isSet, [Alternative.Unbounded(group is null ? Kind.OctetString : Kind.Collection)]);
            message.Fields.GetOrAdd(row.Name, () =>
                new FieldDraft(new Definition(row.Name, row.Position, 0, syntax)) { Members = group }
            );
        }

        return message;
    }
}
