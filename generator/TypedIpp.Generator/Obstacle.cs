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
