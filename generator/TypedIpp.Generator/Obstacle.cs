using TypedIpp.Tables;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Generator;

/// <summary>Why a project generates nothing.</summary>
internal abstract record Obstacle
{
    /// <summary>What the user has to be told, given the tables and includes that now have no effect.</summary>
    public abstract EquatableArray<Problem> Explain(IReadOnlyList<Table> tables, EquatableArray<string> includes);

    /// <summary>The project does not see the runtime, which the generated code calls.</summary>
    internal sealed record MissingRuntime : Obstacle
    {
        public override EquatableArray<Problem> Explain(IReadOnlyList<Table> tables, EquatableArray<string> includes)
        {
            var message = "the project has the TypedIpp generator, but no reference to TypedIpp.Runtime";
            return new EquatableArray<Problem>([Cause.BadSetting.At(Position.None, message)]);
        }
    }

    /// <summary>The project uses the compiled model of the package TypedIpp.Standard.</summary>
    /// <param name="ChangedProperties">The project's properties that this model cannot follow.</param>
    /// <param name="IsChosen">Whether the project lists that package, and not TypedIpp.</param>
    internal sealed record StandardModel(EquatableArray<string> ChangedProperties, bool IsChosen) : Obstacle
    {
        public const string AssemblyName = "TypedIpp.Standard";

        private const string Switch = "replace that package with TypedIpp, and your code needs no change";
        private const string Remove =
            "keep only the package TypedIpp, and your code needs no change. If a library brings TypedIpp.Standard, "
            + "list that package too, with ExcludeAssets=\"compile\"";

        public override EquatableArray<Problem> Explain(IReadOnlyList<Table> tables, EquatableArray<string> includes)
        {
            var ignored = ChangedProperties.ToList();
            if (tables.Count > 0)
                ignored.Insert(0, "IppTable");
            if (ignored.Count == 0)
                return default;

            var remedy = IsChosen ? Switch : Remove;
            var message = $"the compiled model in {AssemblyName} ignores {string.Join(" and ", ignored)}; {remedy}";
            return new EquatableArray<Problem>([Cause.Unused.At(Position.None, message)]);
        }
    }

    /// <summary>The project sees a model in the same namespace of another assembly, and uses that one.</summary>
    internal sealed record ReferencedModel(string AssemblyName) : Obstacle
    {
        public override EquatableArray<Problem> Explain(IReadOnlyList<Table> tables, EquatableArray<string> includes)
        {
            var reason =
                $"this project uses the model that {AssemblyName} has in the same namespace; "
                + "move it there, or set another IppNamespace";

            var problems = new List<Problem>();
            foreach (var table in tables)
            {
                var position = Position.StartOf(table.File);
                problems.Add(Cause.Unused.At(position, $"the table has no effect, because {reason}"));
            }

            if (includes.Count > 0)
                problems.Add(Cause.Unused.At(Position.None, $"IppInclude has no effect, because {reason}"));

            return problems.ToEquatable();
        }
    }
}
