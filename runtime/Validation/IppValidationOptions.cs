using TypedIpp.Core.Evaluation;
using TypedIpp.Validation;

namespace TypedIpp;

/// <summary>What the caller knows that the attributes do not say.</summary>
public sealed class IppValidationOptions
{
    /// <summary>
    /// The attributes were filtered, as by "requested-attributes", so nothing is reported as missing.
    /// </summary>
    public bool IsPartial { get; set; }

    /// <summary>
    /// Whether the attributes belong to a request or to a response, which have different rules. By default a decoded
    /// message is a request if it names a target or its code can only be an operation, and a view is judged as its
    /// class is defined.
    /// </summary>
    public bool? IsRequest { get; set; }

    /// <summary>Also report deprecated attributes and values (IPP2012), which are legal.</summary>
    public bool IncludeDeprecated { get; set; }

    /// <summary>A printer's attributes. What that printer does not support is reported too, as IPP3001.</summary>
    public IppView? Printer
    {
        get;
        set
        {
            if (value is not null && !value.Shape.IsGroupWithTag(IppGroupTag.Printer))
            {
                var problem = $"A printer is described by PrinterAttributes, not by {value.Shape.TypeName}.";
                throw new ArgumentException(problem, nameof(value));
            }

            field = value;
        }
    }

    internal static IppValidationOptions ForSending { get; } = new() { ForgivesEchoes = true };

    /// <summary>Whether a value that a printer sent may go back as it came, however odd it is.</summary>
    internal bool ForgivesEchoes { get; init; }

    /// <summary>Has the evaluator judge everything. The tests compare the screen with that.</summary>
    internal bool SkipsScreen { get; set; }

    internal static IppValidationOptions For(IppView printer)
    {
        Require.NotNull(printer, nameof(printer));
        return new IppValidationOptions { Printer = printer };
    }

    /// <summary>Gives <see cref="Printer"/> to the validator, which knows nothing of views.</summary>
    internal PrinterDescription? DescribePrinter()
    {
        if (Printer is not { } printer)
            return null;

        return new PrinterDescription(printer.Attributes, printer.Shape.Model);
    }

    internal bool Wants(Finding finding)
    {
        if (finding.IsEcho && ForgivesEchoes)
            return false;

        return IncludeDeprecated || finding.Fault != Fault.Deprecated;
    }
}
