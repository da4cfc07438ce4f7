using System.CommandLine;
using TypedIpp.Core.Schema;
using TypedIpp.Tables;
using TypedIpp.Tables.Emission;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tool;

/// <summary>The model that a build would generate, made while the tool runs, so that it can have the user's tables.</summary>
internal sealed class LoadedModel(ResolvedModel model)
{
    public IppSchema Schema { get; } = new(DescriptionEmitter.Describe(model));

    /// <summary>Gives a command the options that choose tables, and returns how to load them.</summary>
    public static Func<ParseResult, LoadedModel> AddOptions(Command command, Terminal terminal)
    {
        var (tables, include) = (
            new Option<string[]>("--table") { Description = "A table to add, as in IppTable. May be repeated." },
            Options.Include()
        );
        command.Add(tables);
        command.Add(include);
        return parsed =>
        {
            var resolution = Resolver.Resolve(
                (parsed.GetValue(tables) ?? []).Select(TableFiles.Read).ToArray(),
                Options.Includes(parsed, include)
            );
            foreach (var problem in resolution.Problems.Where(problem => problem.Cause.Severity != Severity.Info))
                terminal.Complain(TableFiles.Format(problem));
            return resolution.Problems.Any(problem => problem.Cause.Severity == Severity.Error)
                ? throw new MisuseException("A table cannot be read.")
                : new(resolution.Model);
        };
    }

    public IppView Printer(IppAttributeCollection attributes) => new View(Schema, "PrinterAttributes", attributes);

    public IppView Ticket(IppAttributeCollection attributes) => new View(Schema, "JobTemplate", attributes);

    /// <summary>The registered name of a message's operation or status, or its number.</summary>
    public string NameOfCode(int code, bool isRequest) =>
        (
            isRequest
                ? model.Shapes.FirstOrDefault(shape => shape.Kind == ShapeKind.Message && shape.Code == code)?.Title
                : model
                    .ValueTypes.FirstOrDefault(type => type.TypeName == Conventions.StatusType)
                    ?.Values.FirstOrDefault(value => value.Number == code)
                    ?.Name
        ) ?? $"0x{code:X4}";

    private sealed class View(IppSchema schema, string typeName, IppAttributeCollection attributes)
        : IppView(schema, typeName, attributes);
}
