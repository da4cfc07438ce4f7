using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;

namespace TypedIpp.Validation;

/// <summary>
/// Checks what a request <c>needs</c> of a printer's present state. The analyzer does not, because a saved profile
/// says nothing of the state in which a program will find the printer.
/// </summary>
internal static class ReadinessCheck
{
    public static IEnumerable<Finding> Check(Container request, PrinterOffers printer)
    {
        if (request.Shape is not { IsRequest: true } shape)
            yield break;

        foreach (var rule in request.RulesOf(RuleKind.Needs))
        {
            foreach (var term in rule.Terms.Where(term => term.Path.Length > 1))
            {
                // The path's first step is the printer's group.
                var inPrinter = term with { Path = term.Path.Skip(1).ToArray() };
                if (printer.Failing(inPrinter) is not { Attribute.Values: [var value, ..] } state)
                    continue;

                var what = $"{shape.Title} while {state.DescribeWith(value)}";
                var finding = printer.Unsupported(path: "", origin: null, what, rule.Remedy ?? "Try again later.");
                yield return finding with
                {
                    Reference = rule.Reference,
                    Status = rule.StatusCode,
                };
            }
        }
    }
}
